package com.acme;

import dev.postil.SubtypeOf;
import dev.postil.TypeRef;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Collection;

@Retention(RetentionPolicy.RUNTIME)
public @interface Returns {
  @SubtypeOf(Collection.class)
  TypeRef value();
}
