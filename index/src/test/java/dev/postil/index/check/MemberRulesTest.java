package dev.postil.index.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.postil.index.Finding;
import java.lang.annotation.AnnotationFormatError;
import java.lang.annotation.AnnotationTypeMismatchException;
import java.lang.annotation.IncompleteAnnotationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Members that were added, retyped or emptied after their users were compiled. */
class MemberRulesTest extends SeparateCompilation {
  private static final String COLOURS = "enum Colour { RED, BLUE }";

  @Test
  void aNewRequiredMemberIsAnError() {
    library("@Kept @interface Tag {}");
    application("@Tag class Shop {}");
    library("@Kept @interface Tag { int rank(); }");

    assertThatThrownBy(() -> read("rank")).isInstanceOf(IncompleteAnnotationException.class);
    assertOnly(
        check(),
        "missing-member",
        "p.Shop",
        app,
        "@p.Tag.rank() is not set and has no default, so reading it throws IncompleteAnnotationException. Set it and recompile against "
            + lib
            + ", or give it a default.");
  }

  @Test
  void aNewMemberWithADefaultAndARemovedOneThatWasNotSetAreHarmless() throws Throwable {
    library("@Kept @interface Tag { String old() default \"\"; }");
    application("@Tag class Shop {}");
    library("@Kept @interface Tag { int rank() default 3; }");

    assertThat(read("rank")).isEqualTo(3);
    assertThat(check()).isEmpty();
  }

  @Test
  void aValueForARemovedMemberIsAWarning() throws Throwable {
    library("@Kept @interface Tag { String old(); int older(); }");
    application("@Tag(old = \"x\", older = 1) class Shop {}");
    library("@Kept @interface Tag { int rank() default 3; }");

    assertThat(read("rank")).isEqualTo(3);
    assertThat(load("Shop").getAnnotations()[0].toString()).doesNotContain("old");
    assertOnly(
        check(),
        "removed-member",
        "p.Shop",
        app,
        "@p.Tag.old() does not exist in "
            + lib
            + ", so the value given for it is ignored. Recompile against that version, or use one that has the member. (also @p.Tag.older())");
  }

  @Test
  void aRemovedMemberIsOneFindingForEachElementOfTheSource() {
    String tag =
        "@Kept @Target({ElementType.TYPE_USE, ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER}) @interface Tag ";
    library(
        tag
            + "{ int old(); } @Kept @interface Holder { Tag[] value(); } @interface Unkept { int old(); }");
    application(
        """
        @Holder({@Tag(old = 1), @Tag(old = 2)}) class Shop implements Comparable<Shop> {
          @Tag(old = 1) public int compareTo(Shop other) { return 0; }
          @Unkept(old = 1) int unread;
        }
        record Line(@Tag(old = 1) String item) {}
        """);
    library(tag + "{} @interface Unkept {}");

    assertThat(check())
        .extracting(Finding::element)
        .containsExactly("p.Line#item", "p.Shop", "p.Shop#compareTo(p.Shop):int");
  }

  @Test
  void whatReflectionNeverSeesIsLeftAlone() throws Exception {
    library("@interface Tag {}");
    application("@Tag class Shop {}");
    library("@Kept @interface Tag { int rank(); }");

    assertThat(load("Shop").getAnnotations()).isEmpty();
    assertThat(check()).isEmpty();
  }

  @Test
  void everyKindOfElementIsCheckedAndAnInheritedUseOnlyOnce() {
    library(
        """
        @Kept @Inherited @interface Tag {}
        @Kept @Target(ElementType.TYPE_USE) @interface OnType {}
        @Kept @interface Holder { Tag[] value(); }
        """);
    application(
        """
        @Tag class Shop {
          @Tag int field;
          List<@OnType String> names;
          @Tag Shop() {}
          @Holder({@Tag, @Tag}) void buy(int first, @Tag int second) {}
        }
        class Branch extends Shop {}
        """);
    library(
        """
        @Kept @Inherited @interface Tag { int rank(); }
        @Kept @Target(ElementType.TYPE_USE) @interface OnType { int rank(); }
        """);

    assertThat(check())
        .extracting(Finding::element, finding -> finding.detail().isPresent())
        .containsExactly(
            tuple("p.Shop", false),
            tuple("p.Shop#field", false),
            tuple("p.Shop#names", true),
            tuple("p.Shop#<init>()", false),
            tuple("p.Shop#buy(int,int):void", false),
            tuple("p.Shop#buy(int,int):void/1", false));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          int      | 1           | long     | long               | int
          String   | "a"         | String[] | java.lang.String[] | java.lang.String
          int[]    | {1}         | long[]   | long[]             | int
          Colour   | Colour.RED  | String   | java.lang.String   | p.Colour
          Class<?> | Shop.class  | Colour   | p.Colour           | java.lang.Class
          """)
  void aRetypedMemberIsAnError(String before, String value, String after, String now, String was) {
    library("@Kept @interface Tag { " + before + " value(); }" + COLOURS);
    application("@Tag(" + value + ") class Shop {}");
    library("@Kept @interface Tag { " + after + " value(); }");

    assertThatThrownBy(() -> read("value")).isInstanceOf(AnnotationTypeMismatchException.class);
    assertOnly(
        check(),
        "member-type-changed",
        "p.Shop",
        app,
        "@p.Tag.value() now has the type %s and the value is of type %s, so reading it throws AnnotationTypeMismatchException. Correct the value and recompile against %s."
            .formatted(now, was, lib));
  }

  @Test
  void anArrayForASingleValueIsAnErrorWhoseExceptionIsNotPromised() {
    library("@Kept @interface Tag { String[] value(); }");
    application("@Tag(\"a\") class Shop {}");
    library("@Kept @interface Tag { String value(); }");

    assertThatThrownBy(() -> read("value"))
        .isInstanceOfAny(NullPointerException.class, AnnotationTypeMismatchException.class);
    assertOnly(
        check(),
        "member-type-changed",
        "p.Shop",
        app,
        "@p.Tag.value() now has the type java.lang.String and the value is an array, so reading it fails. Correct the value and recompile against "
            + lib
            + ".");
  }

  @Test
  void retypingIsHarmlessForADefaultAnEmptyArrayAndABound() throws Throwable {
    library("@Kept @interface Tag { int a() default 1; int[] b(); Class<?> c(); }");
    application("@Tag(b = {}, c = String.class) class Shop {}");
    library(
        "@Kept @interface Tag { long a() default 2; long[] b(); Class<? extends Number> c(); }");

    assertThat(read("a")).isEqualTo(2L);
    assertThat(read("b")).isEqualTo(new long[0]);
    assertThat(read("c")).isEqualTo(String.class);
    assertThat(check()).isEmpty();
  }

  @Test
  void aRemovedConstantIsAnError() {
    library("@Kept @interface Tag { Colour[] value(); }" + COLOURS);
    application("@Tag({Colour.RED, Colour.BLUE}) class Shop {}");
    library("enum Colour { RED; static final Colour BLUE = RED; }");

    assertThatThrownBy(() -> read("value")).isInstanceOf(EnumConstantNotPresentException.class);
    assertOnly(
        check(),
        "missing-enum-constant",
        "p.Shop",
        app,
        "@p.Tag.value() is p.Colour.BLUE, which no longer exists, so reading it throws EnumConstantNotPresentException. Choose another constant and recompile, or restore this one.");
  }

  @Test
  void removingAnotherConstantIsHarmless() throws Throwable {
    library("@Kept @interface Tag { Colour value(); }" + COLOURS);
    application("@Tag(Colour.BLUE) class Shop {}");
    library("enum Colour { BLUE {}, GREEN }");

    assertThat(read("value")).hasToString("BLUE");
    assertThat(check()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"@Tag", "@Tag(Colour.RED)", "@Holder(@Tag)"})
  void aBrokenDefaultIsReportedOnceOnItsTypeWhetherOrNotTheUseNeedsIt(String use) {
    library(
        "@Kept @interface Tag { Colour value() default Colour.BLUE; } @Kept @interface Holder { Tag value(); }"
            + COLOURS);
    application(use + " class Shop {}" + use + " class Branch {}");
    library("enum Colour { RED }");

    assertThatThrownBy(() -> load("Shop").getAnnotations())
        .isInstanceOf(AnnotationFormatError.class);
    assertOnly(
        check(),
        "missing-enum-constant",
        "p.Tag#value():p.Colour",
        lib,
        "A default of @p.Tag is broken, so reading the annotations of any element that has it throws AnnotationFormatError. Restore what the default names, or change it and recompile. (the enum constant p.Colour.BLUE does not exist)");
  }

  @Test
  void aBrokenDefaultOfALibraryThatNothingUsesIsNotTheApplicationsFault() {
    library("@Kept @interface Tag { Colour value() default Colour.BLUE; }" + COLOURS);
    application("class Shop {}");
    library("enum Colour { RED }");

    assertThat(check()).isEmpty();
    assertThat(checkBoth()).extracting(Finding::element).containsExactly("p.Tag#value():p.Colour");
  }
}
