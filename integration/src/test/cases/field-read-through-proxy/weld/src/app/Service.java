package app;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Stereotype;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

@Stereotype
@ApplicationScoped
@Retention(RetentionPolicy.RUNTIME)
public @interface Service {}
