package com.acme;

import static java.lang.annotation.RetentionPolicy.RUNTIME;

import dev.postil.AliasFor;
import java.lang.annotation.Retention;

@Route(path = "", order = 1)
@Retention(RUNTIME)
public @interface Get {
  @AliasFor(annotation = Route.class, value = "path")
  String value();
}
