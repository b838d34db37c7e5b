package com.acme.api;

import dev.postil.AutoRepeatable;
import dev.postil.Instantiable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

@AutoRepeatable
@Instantiable
@Retention(RetentionPolicy.RUNTIME)
public @interface Route {
  String value();
}
