package app;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.springframework.beans.factory.annotation.Value;

@Value("${shop.owner}")
@Retention(RetentionPolicy.RUNTIME)
public @interface Owner {}
