package dev.postil.index.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.postil.TypeRef;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.Finding;
import dev.postil.index.IndexBuilder;
import dev.postil.index.testing.Jars;
import dev.postil.index.testing.Javac;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/**
 * A library and an application in package {@code p}, compiled in steps so that they can drift
 * apart. In their sources, {@code @Kept} is short for run-time retention.
 */
abstract class SeparateCompilation {
  @TempDir Path folder;
  Path lib;
  Path app;
  private final List<URLClassLoader> loaders = new ArrayList<>();

  @BeforeEach
  final void makeFolders() throws IOException {
    lib = Files.createDirectory(folder.resolve("lib"));
    app = Files.createDirectory(folder.resolve("app"));
  }

  @AfterEach
  final void closeLoaders() throws IOException {
    for (URLClassLoader loader : loaders) {
      loader.close();
    }
  }

  /** Adds classes to the library, or replaces some. */
  final void library(String source) {
    Javac.compile(lib, complete(source));
  }

  final void application(String source) {
    Javac.compile(app, List.of(lib), List.of(), complete(source));
  }

  final void remove(String libraryClass) throws IOException {
    Files.delete(lib.resolve("p/" + libraryClass + ".class"));
  }

  private static String complete(String source) {
    return "package p; import java.lang.annotation.*; import java.util.*; import dev.postil.*;"
        + source.replace("@Kept", "@Retention(RetentionPolicy.RUNTIME)");
  }

  /** Loads a class afresh, from the class path as it now is. */
  final Class<?> load(String name) throws IOException, ClassNotFoundException {
    URL[] path = {app.toUri().toURL(), lib.toUri().toURL()};
    URLClassLoader loader = new URLClassLoader(path, getClass().getClassLoader());
    loaders.add(loader);
    return loader.loadClass("p." + name);
  }

  /** What {@code getAnnotationsByType} finds of a library's annotation. */
  static Annotation[] repeats(AnnotatedElement element, Class<?> neighbour, String annotation)
      throws ClassNotFoundException {
    return element.getAnnotationsByType(
        neighbour.getClassLoader().loadClass("p." + annotation).asSubclass(Annotation.class));
  }

  /** Reads a member of the first annotation of the class {@code Shop}. */
  final Object read(String member) throws Throwable {
    return read(load("Shop").getAnnotations()[0], member);
  }

  static Object read(Object annotation, String member) throws Throwable {
    Method method = ((Annotation) annotation).annotationType().getMethod(member);
    method.setAccessible(true);
    try {
      return method.invoke(annotation);
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
  }

  /** The findings for the application. Both share a package, which is not the point here. */
  final List<Finding> check() {
    return check(AnnotationIndex.builder().add(app).addForLookUp(lib));
  }

  final List<Finding> checkBoth() {
    return check(AnnotationIndex.builder().add(app).add(lib));
  }

  private static List<Finding> check(IndexBuilder builder) {
    AnnotationIndex index = builder.addForLookUp(Jars.locationOf(TypeRef.class)).scan();
    assertThat(index.problems()).isEmpty();
    return index.check().stream()
        .filter(finding -> finding.rule() != Finding.Rule.SPLIT_PACKAGE)
        .toList();
  }

  /** Asserts all that the one finding tells. */
  static void assertOnly(
      List<Finding> findings, String rule, String element, Path source, String message) {
    assertThat(findings)
        .extracting(
            each -> each.rule().label(), Finding::element, Finding::source, Finding::message)
        .containsExactly(tuple(rule, element, source.toString(), message));
  }
}
