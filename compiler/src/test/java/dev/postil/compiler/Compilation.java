package dev.postil.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What a compiler left: a folder of classes, and diagnostics as {@code File:line:column: ...}. */
record Compilation(Path classes, List<String> diagnostics) {
  /** Asserts that the compiler had nothing to say. */
  Compilation clean() {
    assertThat(diagnostics).isEmpty();
    return this;
  }

  /** A new loader that shares Postil with the tests. */
  ClassLoader loader() {
    return new URLClassLoader(Jars.urls(List.of(classes)), Compilation.class.getClassLoader());
  }

  ClassLoader loaderWith(Path... libraries) {
    List<Path> path = new ArrayList<>(List.of(classes));
    path.addAll(List.of(libraries));
    return new URLClassLoader(Jars.urls(path), Compilation.class.getClassLoader());
  }

  /** A new loader that sees the JDK and nothing else. */
  ClassLoader loaderWithoutPostil() {
    return new URLClassLoader(Jars.urls(List.of(classes)), ClassLoader.getPlatformClassLoader());
  }

  Class<?> load(String name) throws ClassNotFoundException {
    return clean().loader().loadClass(name);
  }
}
