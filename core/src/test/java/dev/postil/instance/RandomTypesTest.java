package dev.postil.instance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.Annotations;
import dev.postil.instance.RandomSource.Use;
import java.io.File;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterTry;
import net.jqwik.api.lifecycle.BeforeTry;

/** Compares with the JDK over random annotation types. Each try compiles a batch of them. */
class RandomTypesTest {
  private static final int TYPES_PER_TRY = 50;
  private static final ClassLoader PARENT = ClassLoader.getSystemClassLoader();

  private Path folder;

  @BeforeTry
  void createFolder() throws Exception {
    folder = Files.createTempDirectory("postil");
  }

  @AfterTry
  void deleteFolder() {
    delete(folder.toFile());
  }

  @Property(tries = 6, seed = "175", shrinking = ShrinkingMode.OFF)
  void equalsAndHashCodeAgreeWithTheJdk(@ForAll Random random) throws Throwable {
    RandomSource source = new RandomSource(random, TYPES_PER_TRY);
    Sources.compile(folder, Map.of("Types", source.text(), "module-info", "module closed {}"));
    try (URLClassLoader unnamed = Sources.loader(PARENT, folder)) {
      compare(source, unnamed.loadClass("sample.Types"), Implementation.GENERATED);
    }
    ClassLoader closed = Sources.module("closed", folder);
    compare(source, closed.loadClass("sample.Types"), Implementation.PROXY);
  }

  @Property(tries = 3, seed = "308", shrinking = ShrinkingMode.OFF)
  void toStringCompilesToAnEqualAnnotation(@ForAll Random random) throws Throwable {
    RandomSource source = new RandomSource(random, TYPES_PER_TRY);
    List<Use> uses = source.uses().stream().flatMap(List::stream).toList();
    Sources.compile(folder, Map.of("Types", source.text()));
    try (URLClassLoader loader = Sources.loader(PARENT, folder)) {
      Class<?> types = loader.loadClass("sample.Types");
      StringBuilder copy = new StringBuilder("package sample; class Copy {\n");
      for (Use use : uses) {
        copy.append(ours(types, use)).append(" int ").append(use.field()).append(";\n");
      }
      Sources.compile(folder, Map.of("Copy", copy + "}"));
      for (Use use : uses) {
        assertThat(jdks(loader.loadClass("sample.Copy"), use)).isEqualTo(jdks(types, use));
      }
    }
  }

  private static void compare(RandomSource source, Class<?> types, Implementation expected)
      throws Throwable {
    for (List<Use> uses : source.uses()) {
      for (Use left : uses) {
        Annotation ours = ours(types, left);
        Annotation jdks = jdks(types, left);
        assertThat(Implementation.behind(ours)).isEqualTo(expected);
        assertThat(ours).hasSameHashCodeAs(jdks);
        for (Use right : uses) {
          Annotation other = jdks(types, right);
          assertThat(
                  List.of(ours.equals(other), other.equals(ours), ours.equals(ours(types, right))))
              .as("%s and %s", jdks, other)
              .containsOnly(jdks.equals(other));
        }
      }
    }
  }

  private static Annotation jdks(Class<?> holder, Use use) throws NoSuchFieldException {
    return holder.getDeclaredField(use.field()).getAnnotations()[0];
  }

  /** Makes the annotation from the members that the source sets, and leaves the rest to Postil. */
  private static Annotation ours(Class<?> holder, Use use) throws Throwable {
    Annotation jdks = jdks(holder, use);
    Map<String, Object> values = new HashMap<>();
    for (String name : use.given()) {
      Method member = jdks.annotationType().getMethod(name);
      values.put(name, Proxy.getInvocationHandler(jdks).invoke(jdks, member, null));
    }
    return Annotations.of(jdks.annotationType(), values);
  }

  private static void delete(File file) {
    if (file.isDirectory()) {
      for (File child : file.listFiles()) {
        delete(child);
      }
    }
    assertThat(file.delete()).isTrue();
  }
}
