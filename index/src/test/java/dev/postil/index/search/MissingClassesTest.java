package dev.postil.index.search;

import static dev.postil.index.search.Fixture.ENCLOSING;
import static dev.postil.index.search.Fixture.HIERARCHY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.postil.Annotations;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A class that is missing, as an optional dependency may be, does not change a live search. */
class MissingClassesTest {
  private static final String PROGRAM =
      """
      package lib;
      @interface N { int value(); }
      class Absent {}
      interface Aware<T> {}
      interface Handler<T> { @N(1) void handle(@N(10) T message); }
      class Pair<A, B> { @N(2) public void take(A value) {} }
      interface Mixed<T> { @N(3) void mix(T value, List<Absent> others); }
      class Bounded<T, U extends Absent> { @N(4) public void take(T value) {} }
      class Needy<T> { @N(5) public void run(@N(50) T value) {} void use(Absent missing) {} }
      class Idle { void use(Absent missing) {} }
      class Holder { Absent missing; }
      class Maker {
        @N(6) public static Object make() { return new Object() { public void inside() {} }; }
        void use(Absent missing) {}
      }
      package app;
      class Beside implements Handler<String>, Aware<Absent> { public void handle(String message) {} }
      class SameType extends Pair<String, Absent> { public void take(String value) {} }
      class SameMethod implements Mixed<String> { public void mix(String value, List<Absent> others) {} }
      class InBound extends Bounded<String, Absent> { public void take(String value) {} }
      class Heir extends Needy<String> { public void run(String value) {} }
      class Busy extends Idle { @N(7) public void work() {} }
      class Passive extends Needy<String> {}
      class Holding extends Holder {}
      """;

  private static Path classes;
  private static Fixture fixture;

  @BeforeAll
  static void compile(@TempDir Path temp) throws Exception {
    classes = Program.compile(temp.resolve("classes"), PROGRAM);
    Files.delete(classes.resolve("lib/Absent.class"));
    fixture = new Fixture(classes);
  }

  @ParameterizedTest
  @CsvSource({
    "Beside#handle(String), 1",
    "Beside#handle(String)/0, 10",
    "SameType#take(String), 2",
    "'SameMethod#mix(String,List)', 3",
    "InBound#take(String), 4",
    "Heir#run(String), 5",
    "Heir#run(String)/0, 50"
  })
  void anInheritedAnnotationIsFoundAsInTheIndex(String id, int value) {
    assertThat(HIERARCHY.findAll(fixture.live(id), fixture.type("N")))
        .map(hit -> Annotations.values(hit).get("value"))
        .containsExactly(value);
    assertThat(fixture.indexed(id).findAll("lib.N", HIERARCHY))
        .map(hit -> hit.value("value"))
        .containsExactly(value);
  }

  @Test
  void aMethodThatReflectionCannotMakeIsStillNamedAsTheOrigin() {
    AnnotatedElement origin =
        HIERARCHY.explain(fixture.live("Heir#run(String)"), fixture.type("N")).get(0).origin();
    assertThat(origin).hasToString("lib.Needy.run(java.lang.Object)");
    assertThat(origin.isAnnotationPresent(fixture.type("N"))).isTrue();
  }

  @Test
  void theMethodAroundALocalClassIsSearched() throws Exception {
    Method inside = fixture.load("lib.Maker$1").getMethod("inside");
    assertThat(ENCLOSING.findAll(inside, fixture.type("N")))
        .map(hit -> Annotations.values(hit).get("value"))
        .containsExactly(6);
  }

  @Test
  void methodsAreListedIfReflectionCanMakeAllThatAreFound() {
    assertThat(HIERARCHY.methods(fixture.load("app.Busy"), fixture.type("N")))
        .map(Method::getName)
        .containsExactly("work");
    assertThat(HIERARCHY.methods(fixture.load("app.Heir"), fixture.type("N")))
        .map(Method::getName)
        .containsExactly("run");
  }

  @Test
  void aListThatCannotBeWholeNamesBothClasses() {
    assertThatThrownBy(() -> HIERARCHY.methods(fixture.load("app.Passive"), fixture.type("N")))
        .isInstanceOf(NoClassDefFoundError.class)
        .hasMessageContainingAll("methods of lib.Needy", "lib/Absent");
    assertThatThrownBy(() -> HIERARCHY.fields(fixture.load("app.Holding"), fixture.type("N")))
        .isInstanceOf(NoClassDefFoundError.class)
        .hasMessageContainingAll("fields of lib.Holder", "lib/Absent");
  }

  @ParameterizedTest
  @CsvSource({
    "app.Beside, handle, generic types of app.Beside",
    "app.Heir, run, methods of lib.Needy"
  })
  void withoutTheClassFileTheSearchSaysWhyItCannotAnswer(String type, String method, String message)
      throws Exception {
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {classes.toUri().toURL()}, getClass().getClassLoader()) {
          @Override
          public URL findResource(String name) {
            return null;
          }
        }) {
      Method live = loader.loadClass(type).getMethod(method, String.class);
      Class<? extends Annotation> annotation =
          loader.loadClass("lib.N").asSubclass(Annotation.class);
      assertThatThrownBy(() -> HIERARCHY.findAll(live, annotation))
          .isInstanceOf(NoClassDefFoundError.class)
          .hasMessageContainingAll(message, "Absent");
    }
  }
}
