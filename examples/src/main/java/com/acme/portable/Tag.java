package com.acme.portable;

import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.RetentionPolicy.RUNTIME;

import dev.postil.AutoRepeatable;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.Target;

@Retention(RUNTIME)
@Target(METHOD)
@Repeatable(Tag.Container.class)
public @interface Tag {
  String value();

  @Retention(RUNTIME)
  @Target(METHOD)
  @AutoRepeatable.ImplicitContainer
  @interface Container {
    Tag[] value();
  }
}
