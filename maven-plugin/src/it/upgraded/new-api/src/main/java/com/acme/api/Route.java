package com.acme.api;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

@Retention(RetentionPolicy.RUNTIME)
public @interface Route {
  String value();

  Verb verb() default Verb.GET;

  enum Verb {
    GET
  }
}
