package com.acme;

import dev.postil.Instantiable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Where an endpoint answers. */
@Instantiable
@Retention(RetentionPolicy.RUNTIME)
public @interface Route {
  String path();

  int order() default 0;
}
