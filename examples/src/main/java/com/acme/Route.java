package com.acme;

import dev.postil.Instantiable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

@Retention(RetentionPolicy.RUNTIME)
@Instantiable
public @interface Route {
  String path();

  int order() default 0;
}
