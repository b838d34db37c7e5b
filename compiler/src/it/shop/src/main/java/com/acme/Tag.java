package com.acme;

import dev.postil.AutoRepeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Groups endpoints. */
@AutoRepeatable
@Retention(RetentionPolicy.RUNTIME)
public @interface Tag {
  String value();
}
