package dev.postil.benchmarks.calls;

import dev.postil.Instantiable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** The annotation that instances are timed on. */
@Instantiable
@Retention(RetentionPolicy.RUNTIME)
public @interface Route {
  String path();

  int order();

  boolean secure();

  Class<?> handler();
}
