package dev.postil.index.search;

import static dev.postil.index.search.Fixture.HIERARCHY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Overrides that a tool wrote: copies of annotations, and bridges that lack the flag. */
class GeneratedOverridesTest {
  private static final String PROGRAM =
      """
      package lib;
      @Repeatable(Roles.class) @interface Role { String value(); }
      @interface Roles { Role[] value(); }
      interface Handler<T> { @Role("a") void handle(T message); }
      interface Source { @Role("a") Object get(); }
      package app;
      interface TextHandler extends Handler<String> { void handle(String message); }
      interface TextSource extends Source { String get(); }
      interface Unrelated { String get(); }
      class Copy implements Source { @Role("a") public Object get() { return null; } }
      class Changed implements Source { @Role("b") public Object get() { return null; } }
      class Repeated { @Role("a") @Role("a") public Object get() { return null; } }
      """;

  private static Fixture fixture;

  @BeforeAll
  static void compile(@TempDir Path temp) throws Exception {
    fixture = Fixture.of(temp, PROGRAM);
  }

  @Test
  void findOneTakesAnEqualCopyOnAnOverrideForTheSameUse() {
    for (AnnotatedElement copy : fixture.both("Copy#get()")) {
      assertThat(HIERARCHY.findOne(copy, fixture.type("Role"))).isPresent();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"Changed#get()", "Repeated#get()"})
  void findOneStillRefusesDifferentValuesAndRepeats(String method) {
    assertThatIllegalStateException()
        .isThrownBy(() -> HIERARCHY.findOne(fixture.live(method), fixture.type("Role")))
        .withMessageContaining("but found 2");
  }

  @ParameterizedTest
  @CsvSource({
    "app.TextHandler, handle(String):void",
    "lib.Handler app.TextHandler, handle(String):void",
    "app.TextSource, get():String",
    "lib.Source app.Unrelated, get():String"
  })
  void aProxyListsAMethodOnceInItsMostSpecificForm(String interfaces, String method) {
    Class<?>[] types =
        Stream.of(interfaces.split(" ", -1)).map(fixture::load).toArray(Class<?>[]::new);
    Object proxy =
        Proxy.newProxyInstance(fixture.loader(), types, (self, called, arguments) -> null);

    List<Method> methods = HIERARCHY.methods(proxy.getClass(), fixture.type("Role"));

    assertThat(methods)
        .map(each -> LiveElements.id(each).replaceAll(".*#|java.lang.", ""))
        .containsExactly(method);
    assertThat(HIERARCHY.findAll(methods.get(0), fixture.type("Role"))).hasSize(1);
  }
}
