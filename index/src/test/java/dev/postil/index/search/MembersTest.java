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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
      interface Saver { @Use void save(); @Use static void help() {} }
      interface Keeper { @Use void save(); }
      interface Both extends Saver, Keeper {}
      interface Printable { @Use String toString(); }
      class Plain { public void save() {} }
      class Marked { @Use public void save() {} }
      class FromPlain extends Plain implements Saver {}
      class FromPlainTwice extends Plain implements Saver, Keeper {}
      class FromMarked extends Marked implements Saver {}
      class FarFromMarked extends FromMarked implements Keeper {}
      abstract class Unimplemented implements Keeper, Saver {}
      class Printed implements Printable {}
      """;

  private static Fixture fixture;
  private static Class<?> sub;
  private static Class<? extends Annotation> use;

  @BeforeAll
  static void compile(@TempDir Path temp) throws Exception {
    fixture = Fixture.of(temp, PROGRAM);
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
            "Base#secret()",
            "Taker#accept(Object)");
  }

  @ParameterizedTest
  @CsvSource({
    "FromPlain, Saver#save()",
    "FromPlainTwice, Saver#save()",
    "FromMarked, Marked#save()",
    "FarFromMarked, Marked#save()",
    "Unimplemented, Keeper#save()",
    "Both, Saver#save()",
    "Printed, Printable#toString()"
  })
  void aMethodIsListedOnceAsADeclarationOnWhichTheSearchFindsTheAnnotation(
      String type, String method) {
    assertThat(ids(HIERARCHY.methods(fixture.load("app." + type), use))).containsExactly(method);
    assertThat(fixture.findAll(HIERARCHY, method, "Use")).containsExactly("@Use");
  }

  @Test
  void aStaticMethodOfAnInterfaceIsListedOnlyForThatInterface() {
    assertThat(ids(HIERARCHY.methods(fixture.load("app.Saver"), use))).contains("Saver#help()");
    assertThat(ids(HIERARCHY.methods(fixture.load("app.Both"), use)))
        .doesNotContain("Saver#help()");
  }

  private static List<String> ids(List<? extends AnnotatedElement> members) {
    return members.stream().map(LiveElements::id).map(Fixture::shorten).toList();
  }
}
