package dev.postil.index.reading;

import static dev.postil.index.IndexedElement.Kind.CLASS;
import static dev.postil.index.IndexedElement.Kind.FIELD;
import static dev.postil.index.IndexedElement.Kind.METHOD;
import static dev.postil.index.IndexedElement.Kind.PARAMETER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.postil.Annotations;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.ClassName;
import dev.postil.index.EnumConstant;
import dev.postil.index.IndexedAnnotation;
import dev.postil.index.testing.Jars;
import dev.postil.index.testing.Javac;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.annotation.RetentionPolicy;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValueTest {
  private static final String SOURCE =
      """
      import java.lang.annotation.*;
      class Values {
        enum Colour { RED, GREEN { }, GRÜN }
        @interface Part { String value() default "part"; Colour[] colours() default Colour.RED; }
        @Retention(RetentionPolicy.RUNTIME) @interface All {
          Runnable NO_MEMBER = () -> {};
          byte b() default 1; char c() default 'c'; short s() default 2; int i() default 3;
          long j() default 4; float f() default 5; double d() default 6; boolean z() default true;
          String text() default ""; Class<?> type() default void.class;
          Colour colour() default Colour.GREEN; Part part() default @Part;
          byte[] bs() default {}; char[] cs() default {}; short[] ss() default {}; int[] is() default 1;
          long[] js() default {}; float[] fs() default {}; double[] ds() default {};
          boolean[] zs() default {}; String[] texts() default {}; Class<?>[] types() default {};
          Colour[] colours() default {}; Part[] parts() default {@Part, @Part("second")};
        }
        @All int defaults;
        @All(b = -128, c = '\\uffff', s = -32768, i = Integer.MIN_VALUE, j = Long.MIN_VALUE,
            f = Float.NaN, d = -0.0, z = false, text = "\\0\\t\\"\\\\ é \\ud83d\\ude00 \\ud800",
            type = java.util.Map.Entry[][].class, colour = Colour.GRÜN,
            part = @Part(value = "set", colours = {}),
            bs = {127, -1}, cs = {0, '\\''}, ss = 32767, is = {Integer.MAX_VALUE, -1, 128},
            js = {Long.MAX_VALUE, -1}, fs = {Float.MIN_VALUE, -1f / 0, 1e10f},
            ds = {Double.MAX_VALUE, 0d / 0, 1d / 0, 2e23}, zs = {true, false}, texts = {"", "b"},
            types = {int.class, byte[].class, Values.class, Part.class},
            colours = {Colour.RED, Colour.RED}, parts = {})
        int extremes;
        @All(i = 3, is = {1}) int asDefaults;
        @Part("kept in the file") @Deprecated int hidden;
      }
      """;

  @TempDir static Path classes;
  private static AnnotationIndex index;

  @BeforeAll
  static void compile() {
    index = AnnotationIndex.scan(List.of(Javac.compile(classes, SOURCE)));
  }

  @ParameterizedTest
  @EnumSource(names = {"JAVAC", "ECJ"})
  void everyKindOfValueIsTheJdks(Compilers compiler, @TempDir Path out) throws IOException {
    compiler.compile(out, false, SOURCE);

    assertThat(Comparison.of(out).agreesOn(FIELD).unanswered()).isEmpty();
  }

  @Test
  void groovysValuesAreTheJdks(@TempDir Path out) throws IOException {
    Compilers.GROOVY.compile(
        out,
        false,
        """
        import java.lang.annotation.*
        @Target([ElementType.TYPE, ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER])
        @Retention(RetentionPolicy.RUNTIME) @Repeatable(Rules) @interface Rule {
          Class check() default Object
          long[] limits() default [1L, 2L]
          Thread.State state() default Thread.State.NEW
        }
        @Retention(RetentionPolicy.RUNTIME) @Target(ElementType.TYPE) @interface Rules { Rule[] value() }
        trait Named { @Rule(limits = 3L) String name() { 'name' } }
        @Rule(check = { it > 1 }) @Rule(state = Thread.State.BLOCKED)
        class Account implements Named {
          @Rule String owner
          def pay(@Rule int amount, @Rule(limits = []) String note = '') {}
        }
        """);

    assertThat(Comparison.withRuntimes(out).agreesOn(CLASS, FIELD, METHOD, PARAMETER).unanswered())
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"defaults", "extremes"})
  void theTextIsThatOfAnInstance(String field) throws Exception {
    try (URLClassLoader loader = Jars.loader(List.of(classes))) {
      Annotation live = loader.loadClass("Values").getDeclaredField(field).getAnnotations()[0];

      assertThat(on(field)).hasToString(Annotations.toBuilder(live).build().toString());
    }
  }

  @Test
  void theShortTextHasOnlyWhatWasSet() {
    assertThat(on("defaults").toShortString()).isEqualTo("@Values.All");
    assertThat(on("asDefaults").toShortString()).isEqualTo("@Values.All(i=3, is=1)");
  }

  @Test
  void aDefaultEqualsTheSameValueWrittenOut() {
    assertThat(on("defaults"))
        .isEqualTo(on("asDefaults"))
        .hasSameHashCodeAs(on("asDefaults"))
        .isNotEqualTo(on("extremes"));
    assertThat(on("extremes"))
        .as("with NaN")
        .isEqualTo(index.runtimeView().uses("Values$All").get(1).annotation());
  }

  @Test
  void valuesAreReadByTheirTypes() {
    IndexedAnnotation all = on("extremes");

    assertThat(all.value("b", Byte.class)).isEqualTo(Byte.MIN_VALUE);
    assertThat(all.value("type", ClassName.class).typeName()).isEqualTo("java.util.Map$Entry[][]");
    assertThat(all.value("colour", EnumConstant.class))
        .isEqualTo(new EnumConstant("Values$Colour", "GRÜN"));
    assertThat(all.value("part", IndexedAnnotation.class).value("value")).isEqualTo("set");
    assertThat(all.values("texts", String.class)).containsExactly("", "b");
    assertThat(all.values("z", Boolean.class)).containsExactly(false);
  }

  @Test
  void aWrongTypeOrMemberIsNamed() {
    assertThatThrownBy(() -> on("extremes").value("text", Long.class))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage("@Values$All.text() holds a String, not a Long");
    assertThatThrownBy(() -> on("extremes").value("texts", String.class))
        .hasMessage("@Values$All.texts() holds a List, not a String");
    assertThatThrownBy(() -> on("extremes").value("part", IndexedAnnotation.class).value("color"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage("@Values$Part has no value for color, only for [colours, value]");
  }

  @Test
  void valuesCannotBeChanged() {
    assertThatThrownBy(() -> on("extremes").values().clear())
        .isInstanceOf(UnsupportedOperationException.class);
    assertThatThrownBy(() -> ((List<?>) on("extremes").value("is")).clear())
        .isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void classRetentionIsInTheDefaultViewOnlyAndComesLast() {
    assertThat(index.element("Values#hidden").orElseThrow().annotations())
        .extracting(IndexedAnnotation::toString, IndexedAnnotation::retention)
        .containsExactly(
            tuple("@java.lang.Deprecated(forRemoval=false, since=\"\")", RetentionPolicy.RUNTIME),
            tuple(
                "@Values.Part(colours={Values.Colour.RED}, value=\"kept in the file\")",
                RetentionPolicy.CLASS));
    assertThat(index.runtimeView().uses("Values$Part")).isEmpty();
  }

  private static IndexedAnnotation on(String field) {
    return index.element("Values#" + field).orElseThrow().annotations().get(0);
  }
}
