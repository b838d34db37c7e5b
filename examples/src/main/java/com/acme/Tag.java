package com.acme;

import static java.lang.annotation.RetentionPolicy.RUNTIME;

import dev.postil.AutoRepeatable;
import java.lang.annotation.Retention;

@AutoRepeatable
@Retention(RUNTIME)
public @interface Tag {
  String value();
}
