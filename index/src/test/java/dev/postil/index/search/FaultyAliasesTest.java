package dev.postil.index.search;

import static dev.postil.index.search.Fixture.META;
import static dev.postil.index.search.Fixture.STANDARD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.postil.Annotations;
import dev.postil.index.BrokenValue;
import dev.postil.index.IndexedAnnotation;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where reflection throws, the index marks the value, so that one class cannot end a query. */
class FaultyAliasesTest {
  private static final String PROGRAM =
      """
      package lib;
      @interface Size { @AliasFor("value") long bytes() default 0; long value() default 0; }
      @Size @interface Twice {
        @AliasFor(annotation = Size.class) long bytes() default 0;
        @AliasFor(annotation = Size.class) long value() default 0;
      }
      @Size @interface Narrow { @AliasFor(annotation = Size.class) int value(); }
      @Size @interface Many { @AliasFor(annotation = Size.class) long[] value(); }
      @interface Typo { @AliasFor("nmae") String value(); }
      @interface Uneven { @AliasFor("all") String value(); String[] all() default {}; }
      @interface Split { @AliasFor("value") int other() default 1; int value() default 2; }
      @interface Count { int value() default 0; }
      @Count @interface Forked {
        @AliasFor(annotation = Count.class, value = "value") int first() default 1;
        @AliasFor(annotation = Count.class, value = "value") int second() default 2;
      }
      @interface Alike {
        @AliasFor("value") Count[] other() default @Count(1);
        Count[] value() default {@Count(1)};
      }
      @interface Half { @AliasFor("value") int other(); int value() default 2; }
      @Count @interface Selfish { @AliasFor("value") int value(); }
      @Count @interface Unnamed { @AliasFor int value(); }
      @Count @interface Torn {
        @org.springframework.core.annotation.AliasFor(annotation = Count.class, value = "value", attribute = "size")
        int value();
      }
      package app;
      class Uses {
        @Selfish(1) int selfish;
        @Unnamed(1) int unnamed;
        @Torn(1) int torn;
        @Size(bytes = 1, value = 2) int mirrors;
        @Twice(bytes = 1, value = 2) int composed;
        @Narrow(1) int narrow;
        @Many(1) int many;
        @Typo("a") int typo;
        @Uneven("a") int uneven;
        @Split(2) int split;
        @Forked(second = 2) int forked;
        @Alike(@Count(2)) int alike;
        @Half(other = 1) int half;
        @Size(3) int sound;
      }
      """;

  private static Fixture fixture;

  @BeforeAll
  static void compile(@TempDir Path temp) throws Exception {
    fixture = Fixture.of(temp, PROGRAM, org.springframework.core.annotation.AliasFor.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mirrors  | Size   | app.Uses.mirrors sets bytes to 1 and its alias value to 2; set only one of them
          composed | Size   | app.Uses.composed sets bytes to 1 and its alias value to 2; set only one of them
          narrow   | Size   | @lib.Narrow.value() is of type int, but its alias @lib.Size.value() is of type long
          many     | Size   | @lib.Many.value() is of type long[], but its alias @lib.Size.value() is of type long
          typo     | Typo   | @lib.Typo.value() is an alias for @lib.Typo.nmae(), which does not exist
          uneven   | Uneven | @lib.Uneven.all() is of type java.lang.String[], but its alias @lib.Uneven.value() is of type java.lang.String
          selfish  | Count  | @lib.Selfish.value() is an alias for itself; name another member, or the meta-annotation with annotation = ...
          unnamed  | Count  | @lib.Unnamed.value() is an alias for itself; name another member, or the meta-annotation with annotation = ...
          torn     | Count  | @lib.Torn.value() is an alias for both value and size; name only one
          split    | Split  | @lib.Split.other() and its alias @lib.Split.value() have different defaults; give them the same
          forked   | Count  | @lib.Forked.first() and its alias @lib.Forked.second() have different defaults; give them the same
          """)
  void theFaultIsNamed(String field, String annotation, String message) {
    for (AnnotatedElement element : fixture.both("Uses#" + field)) {
      assertThatIllegalStateException()
          .isThrownBy(() -> META.findAll(element, fixture.type(annotation)))
          .satisfies(e -> assertThat(e.getMessage().replace('#', '.')).endsWith(message));
    }
    IndexedAnnotation hit =
        fixture.indexed("Uses#" + field).findAll("lib." + annotation, META).get(0);
    BrokenValue broken = hit.value("value", BrokenValue.class);
    assertThat(broken.reason().replace('#', '.')).endsWith(message);
    Annotation instance = hit.toAnnotation(fixture.loader());
    assertThatIllegalStateException()
        .isThrownBy(() -> Annotations.values(instance))
        .withMessage(broken.reason());
  }

  @Test
  void mirrorsNeedOnlyAgreeOnTheDefaultsThatTheyHave() {
    assertThat(fixture.findAll(META, "Uses#alike", "Alike"))
        .containsExactly("@Alike(value=@Count(2), other=@Count(2))");
    assertThat(fixture.values(META, "Uses#half", "Half", "value")).containsExactly(1);
  }

  @Test
  void aQueryGoesOnPastFaults() {
    assertThat(fixture.index().query("lib.Size").with(META).inPackages("app").uses())
        .map(use -> use.annotation().value("bytes"))
        .hasSize(5)
        .endsWith(3L);
  }

  @Test
  void otherSearchesAreNotDisturbed() {
    assertThat(fixture.findAll(STANDARD, "Uses#mirrors", "Size"))
        .containsExactly("@Size(bytes=1L, value=2L)");
    assertThat(fixture.findAll(META, "Uses#mirrors", "java.lang.Deprecated")).isEmpty();
  }
}
