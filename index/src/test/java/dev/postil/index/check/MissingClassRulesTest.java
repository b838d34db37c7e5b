package dev.postil.index.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Classes and annotation types that are not there at run time. */
class MissingClassRulesTest extends SeparateCompilation {
  private static final String NAMES = "@Kept @interface Tag { Class<?>[] value(); }";
  private static final String VALUE =
      "@p.Tag.value() needs a class that is not on the path, so reading it throws TypeNotPresentException. Add its library, unless it is optional.";
  private static final String TYPE =
      "An annotation type needs a class that is not on the path, so reading the annotations of any element that has it throws %s. Add that class's library if the annotation is used. (p.Gone)";

  @Test
  void aMissingClassValueIsAWarning() throws IOException {
    library(NAMES + "class Gone {}");
    application("@Tag({String.class, Gone.class}) class Shop {}");
    remove("Gone");

    assertThatThrownBy(() -> read("value")).isInstanceOf(TypeNotPresentException.class);
    assertOnly(check(), "missing-class", "p.Shop", app, VALUE + " (p.Gone)");
  }

  @Test
  void aClassValueWhoseSupertypeIsMissingIsAsGoodAsMissing() throws IOException {
    library(NAMES + "interface Gone {} class Base implements Gone {} class Here extends Base {}");
    application("@Tag({Here[].class, Base.class}) class Shop {}");
    remove("Gone");

    assertThatThrownBy(() -> read("value")).isInstanceOf(TypeNotPresentException.class);
    assertOnly(check(), "missing-class", "p.Shop", app, VALUE + " (p.Gone, a supertype of p.Here)");
  }

  @Test
  void primitivesArraysTheJdkAndAClassThatOnlyMentionsAMissingOneAreFound() throws Throwable {
    library(NAMES + "class Gone {} class Here { Gone field; }");
    application("@Tag({void.class, int[][].class, java.sql.Date.class, Here.class}) class Shop {}");
    remove("Gone");

    assertThat((Object[]) read("value")).hasSize(4);
    assertThat(check()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"@Tag", "@Tag(Gone.ONE)"})
  void aMissingMemberTypeIsReportedOnceOnTheAnnotationType(String use) throws IOException {
    library("@Kept @interface Tag { Gone[] value() default {}; } enum Gone { ONE }");
    application(use + " class Shop {}");
    remove("Gone");

    assertThatThrownBy(() -> load("Shop").getAnnotations())
        .isInstanceOf(NoClassDefFoundError.class);
    assertOnly(
        check(),
        "missing-class",
        "p.Tag#value():p.Gone[]",
        lib,
        TYPE.formatted("NoClassDefFoundError"));
  }

  @Test
  void aMissingClassInADefaultIsReportedThoughTheUseSetsAnother() throws IOException {
    library("@Kept @interface Tag { Class<?> value() default Gone.class; } class Gone {}");
    application("@Tag(String.class) class Shop {}");
    remove("Gone");

    assertThatThrownBy(() -> load("Shop").getAnnotations())
        .isInstanceOf(TypeNotPresentException.class);
    assertOnly(
        check(),
        "missing-class",
        "p.Tag#value():java.lang.Class",
        lib,
        TYPE.formatted("TypeNotPresentException"));
  }

  @Test
  void aMissingAnnotationTypeIsOneWarningForAllItsUses() throws Exception {
    library("@Kept @interface Tag {}");
    application("@Tag class Shop { @Tag int a; @Tag int b; }");
    remove("Tag");

    assertThat(load("Shop").getAnnotations()).isEmpty();
    assertOnly(
        check(),
        "missing-annotation-type",
        "p.Shop",
        app,
        "Reflection silently drops an annotation whose type is not on the path. Add its library if anything reads it. (@p.Tag, used 3 times)");
  }

  @Test
  void aTypeThatLostRuntimeRetentionIsDroppedToo() throws Exception {
    library("@Kept @interface Tag {}");
    application("@Tag class Shop {}");
    library("@interface Tag {}");

    assertThat(load("Shop").getAnnotations()).isEmpty();
    assertOnly(
        check(),
        "missing-annotation-type",
        "p.Shop",
        app,
        "Reflection silently drops an annotation whose type lacks RUNTIME retention. If anything reads it, use a version of the type that has it. (@p.Tag)");
  }

  @Test
  void aMissingTypeOfClassRetentionWasNeverMeantForReflection() throws IOException {
    library("@interface Tag {}");
    application("@Tag class Shop {}");
    remove("Tag");

    assertThat(check()).isEmpty();
  }
}
