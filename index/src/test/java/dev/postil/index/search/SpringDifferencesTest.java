package dev.postil.index.search;

import static dev.postil.index.search.Fixture.HIERARCHY;
import static dev.postil.index.search.Fixture.META;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.springframework.core.annotation.MergedAnnotations.SearchStrategy.TYPE_HIERARCHY;

import java.lang.reflect.AnnotatedElement;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.core.annotation.AliasFor;
import org.springframework.core.annotation.AnnotationConfigurationException;
import org.springframework.core.annotation.MergedAnnotations;

/** Each difference that {@code docs/searching.md} lists, with the answers of both sides. */
class SpringDifferencesTest {
  private static final String PROGRAM =
      """
      package lib;
      import org.springframework.core.annotation.AliasFor;
      @Repeatable(Ns.class) @interface N { int value(); }
      @interface Ns { N[] value(); }
      @N(1) @interface Tip {}
      @Tip @interface Left {}
      @Tip @interface Right {}
      @Left @Right @interface Both {}
      @interface NoDefault { @AliasFor("other") int value(); @AliasFor("value") int other(); }
      @interface Stray { @AliasFor(annotation = N.class) int value(); }
      @N(3) interface Far {}
      @N(2) interface Near extends Far {}
      @N(1) class Base {
        public void take(@N(1) int value) {}
      }
      class Sink<T> { @N(2) public T get() { return null; } }
      class Texts extends Sink<String> { @N(1) public String get() { return null; } }
      class Extra {}
      class Needy { @N(1) public void run() {} void use(Extra missing) {} }
      package app;
      class Heir extends Needy { public void run() {} }
      class Sub extends Base implements Near {
        public void take(int value) {}
      }
      class Diamond implements Near, Far {}
      class Bridged extends Texts { public String get() { return null; } }
      @Both class MetaDiamond {}
      @N(1) @N(2) class Repeated {}
      @NoDefault(value = 1, other = 1) class Mirrored {}
      @Stray(1) class Strayed {}
      """;

  private static Fixture fixture;

  @BeforeAll
  static void compile(@TempDir Path temp) throws Exception {
    fixture = Fixture.of(temp, PROGRAM, AliasFor.class);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          order                | Sub                 | [1, 2, 3] | [2, 3, 1]
          diamond of types     | Diamond             | [2, 3]    | [2, 3, 3]
          diamond of metas     | MetaDiamond         | [1]       | [1, 1]
          bridge               | Bridged#get()       | [1, 2]    | [1, 1, 2]
          overridden parameter | Sub#take(int)/0     | [1]       | []
          """)
  void theHitsDiffer(String difference, String element, String postils, String springs) {
    assertThat(postils(element, "N")).hasToString(postils);
    assertThat(springs(element, "N")).hasToString(springs);
  }

  @Test
  void theJdksAnnotationsAreNotFilteredOut() {
    String retention = "java.lang.annotation.Retention";

    assertThat(postils("Sub", retention)).isNotEmpty();
    assertThat(springs("Sub", retention)).isEmpty();
  }

  @Test
  void aContainerIsAHitToo() {
    assertThat(postils("Repeated", "Ns")).hasSize(1);
    assertThat(springs("Repeated", "Ns")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"Mirrored, NoDefault", "Strayed, Stray"})
  void aHarmlessAliasIsNotRefused(String element, String annotation) {
    assertThat(postils(element, annotation)).containsExactly(1);
    assertThatThrownBy(() -> springs(element, annotation))
        .isInstanceOf(AnnotationConfigurationException.class);
  }

  @Test
  void aSupertypeThatReflectionCannotReadIsNotPassedOver(@TempDir Path temp) throws Exception {
    Path classes = Program.compile(temp.resolve("classes"), PROGRAM);
    Files.delete(classes.resolve("lib/Extra.class"));
    Fixture lacking = new Fixture(classes, AliasFor.class);
    AnnotatedElement run = lacking.live("Heir#run()");

    assertThat(HIERARCHY.findAll(run, lacking.type("N"))).hasSize(1);
    assertThat(lacking.indexed("Heir#run()").findAll("lib.N", HIERARCHY))
        .hasToString("[@lib.N(1)]");
    assertThat(MergedAnnotations.from(run, TYPE_HIERARCHY).isPresent("lib.N")).isFalse();
  }

  private static List<Object> postils(String element, String annotation) {
    return fixture.values(META.withHierarchy(), element, annotation, "value");
  }

  private static List<Object> springs(String element, String annotation) {
    return MergedAnnotations.from(fixture.live(element), TYPE_HIERARCHY).stream(
            fixture.type(annotation))
        .map(hit -> hit.getValue("value").orElseThrow())
        .toList();
  }
}
