package app;

import jakarta.interceptor.InterceptorBinding;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

@Logged
@InterceptorBinding
@Retention(RetentionPolicy.RUNTIME)
public @interface Audited {}
