package dev.postil.index.search;

import static dev.postil.index.search.Fixture.HIERARCHY;
import static dev.postil.index.search.Fixture.META;
import static dev.postil.index.search.Fixture.STANDARD;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The annotated fields, methods and constructors of a live class. */
class MembersTest {
  private static final String PROGRAM =
      """
      package lib;
      @interface Use {}
      @Use @interface Composed {}
      interface Taker<T> { @Use void take(T value); @Use void accept(T value); }
      class Base {
        @Use int b;
        @Use public Base() {}
        @Use public void replaced() {}
        @Use private void secret() {}
        public void accept(String value) {}
      }
      package app;
      class Sub extends Base implements Taker<String> {
        @Use int z;
        @Use int b;
        @Composed int composed;
        int plain;
        @Use Sub(long value) {}
        @Use Sub(int value) {}
        Sub() {}
        @Use public void take(String value) {}
        @Use void take(int value) {}
        public void replaced() {}
        private void secret() {}
      }
      """;

  private static Class<?> sub;
  private static Class<? extends Annotation> use;

  @BeforeAll
  static void compile(@TempDir Path temp) throws Exception {
    Fixture fixture = Fixture.of(temp, PROGRAM);
    sub = fixture.load("app.Sub");
    use = fixture.type("Use");
  }

  @Test
  void fieldsComeByNameAndInheritedOnesFollow() {
    assertThat(ids(STANDARD.fields(sub, use))).containsExactly("Sub#b", "Sub#z");
    assertThat(ids(META.withHierarchy().fields(sub, use)))
        .containsExactly("Sub#b", "Sub#composed", "Sub#z", "Base#b");
  }

  @Test
  void constructorsComeByParameterTypesAndAreNotInherited() {
    assertThat(ids(HIERARCHY.constructors(sub, use)))
        .containsExactly("Sub#<init>(int)", "Sub#<init>(long)");
  }

  @Test
  void methodsComeWithoutTheirBridges() {
    assertThat(ids(STANDARD.methods(sub, use)))
        .containsExactly("Sub#take(int)", "Sub#take(String)");
  }

  @Test
  void anOverriddenMethodGivesWayToTheOneThatACallReaches() {
    assertThat(ids(HIERARCHY.methods(sub, use)))
        .containsExactly(
            "Sub#replaced()",
            "Sub#take(int)",
            "Sub#take(String)",
            "Base#accept(String)",
            "Base#secret()");
  }

  private static List<String> ids(List<? extends AnnotatedElement> members) {
    return members.stream().map(LiveElements::id).map(Fixture::shorten).toList();
  }
}
