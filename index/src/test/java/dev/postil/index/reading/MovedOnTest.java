package dev.postil.index.reading;

import static dev.postil.index.IndexedElement.Kind.CLASS;
import static dev.postil.index.IndexedElement.Kind.PARAMETER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.BrokenValue;
import dev.postil.index.EnumConstant;
import dev.postil.index.IndexedAnnotation;
import dev.postil.index.Use;
import dev.postil.index.testing.Jars;
import dev.postil.index.testing.Javac;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Uses that were compiled against an older version of their annotation. */
class MovedOnTest {
  private static final String RUNTIME =
      "@java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME) ";
  private static final String MISMATCH = "AnnotationTypeMismatchException";

  /**
   * A member that changed.
   *
   * @param runtime the value or exception in the run-time view
   * @param written the same in the default view
   */
  record Change(
      String name, String before, String value, String after, String runtime, String written) {
    Change(String name, String before, String value, String after, String both) {
      this(name, before, value, after, both, both);
    }

    @Override
    public String toString() {
      return name;
    }
  }

  static List<Change> changes() {
    return List.of(
        new Change("GainedRequired", "", "", "int m();", "IncompleteAnnotationException"),
        new Change("GainedOptional", "", "", "int m() default 7;", "7"),
        new Change("NewDefault", "int m() default 1;", "", "int m() default 2;", "2"),
        new Change(
            "LostDefault", "int m() default 1;", "", "int m();", "IncompleteAnnotationException"),
        new Change("LostMember", "int m();", "3", "", "absent", "3"),
        new Change("Widened", "int m();", "3", "long m();", MISMATCH),
        new Change("WidenedWithDefault", "int m();", "3", "long m() default 4;", MISMATCH),
        new Change("IntToString", "int m();", "3", "String m();", MISMATCH),
        new Change("StringToEnum", "String m();", "\"RED\"", "Colour m();", MISMATCH),
        new Change("EnumToString", "Colour m();", "Colour.RED", "String m();", MISMATCH),
        new Change("OtherEnum", "Colour m();", "Colour.RED", "Thread.State m();", MISMATCH),
        new Change("EnumToArray", "Colour m();", "Colour.RED", "Colour[] m();", MISMATCH),
        new Change("SingleToArray", "String m();", "\"a\"", "String[] m();", MISMATCH),
        new Change("OtherItems", "int[] m();", "{1}", "long[] m();", MISMATCH),
        new Change("EmptyOfOtherItems", "int[] m();", "{}", "String[] m();", "[]"),
        new Change("OtherAnnotation", "Part m();", "@Part", "Deprecated m();", MISMATCH),
        new Change("ClassToString", "Class<?> m();", "int.class", "String m();", MISMATCH),
        new Change(
            "NarrowerBound",
            "Class<?> m();",
            "String.class",
            "Class<? extends Number> m();",
            "java.lang.String"),
        new Change(
            "LostConstant",
            "Colour m();",
            "Colour.MAUVE",
            "Colour m();",
            "EnumConstantNotPresentException"),
        new Change(
            "LostConstantInArray",
            "Colour[] m();",
            "{Colour.RED, Colour.MAUVE}",
            "Colour[] m();",
            "EnumConstantNotPresentException"),
        new Change(
            "ConstantBecameField",
            "Colour m();",
            "Colour.CRIMSON",
            "Colour m();",
            "EnumConstantNotPresentException"),
        new Change(
            "LostClass",
            "Class<?> m();",
            "Gone.class",
            "Class<?> m();",
            "TypeNotPresentException",
            "Gone"),
        new Change(
            "LostArrayClass",
            "Class<?> m();",
            "Gone[][].class",
            "Class<?> m();",
            "TypeNotPresentException",
            "Gone[][]"),
        new Change(
            "LostClassInArray",
            "Class<?>[] m();",
            "{int.class, Gone.class}",
            "Class<?>[] m();",
            "TypeNotPresentException",
            "[int, Gone]"),
        new Change(
            "LostClassToString",
            "Class<?> m();",
            "Gone.class",
            "String m();",
            "TypeNotPresentException",
            MISMATCH),
        new Change(
            "NestedGained",
            "Part m();",
            "@Part",
            "Part m();",
            "@Part(size=/* IncompleteAnnotationException */)"));
  }

  @TempDir static Path changed;
  private static AnnotationIndex index;

  @BeforeAll
  static void compileTwice() throws IOException {
    StringBuilder before =
        new StringBuilder("class Gone {} enum Colour { RED, MAUVE, CRIMSON } @interface Part {}");
    StringBuilder after =
        new StringBuilder(
            "enum Colour { RED; static final Colour CRIMSON = RED; } @interface Part { int size(); }");
    for (Change change : changes()) {
      String type = RUNTIME + "@interface " + change.name() + " { String intact(); %s }";
      String member = change.value().isEmpty() ? "" : ", m = " + change.value();
      before.append(type.formatted(change.before()));
      before.append(
          "@%1$s(intact = \"yes\"%2$s) class Uses%1$s {}".formatted(change.name(), member));
      after.append(type.formatted(change.after()));
    }
    Javac.compile(changed, before.toString());
    Javac.compile(changed, after.toString());
    Files.delete(changed.resolve("Gone.class"));
    index = AnnotationIndex.scan(List.of(changed));
  }

  @Test
  void everyChangeGivesWhatTheJdkGives() throws IOException {
    assertThat(Comparison.of(changed).agreesOn(CLASS).unanswered()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("changes")
  void onlyTheChangedMemberIsAffected(Change change) {
    IndexedAnnotation written = only(index, change.name());
    IndexedAnnotation runtime = only(index.runtimeView(), change.name());

    assertThat(outcome(written)).isEqualTo(change.written());
    assertThat(outcome(runtime)).isEqualTo(change.runtime());
    assertThat(List.of(written.value("intact"), runtime.value("intact"))).containsOnly("yes");
  }

  @Test
  void readingABrokenMemberAsATypeSaysWhy() {
    assertThatThrownBy(() -> only(index, "LostConstant").value("m", EnumConstant.class))
        .isInstanceOf(IllegalStateException.class)
        .hasMessage("Cannot read @LostConstant.m(): the enum constant Colour.MAUVE does not exist");
  }

  /**
   * The JDK throws for the whole element, since it loads the old type before it compares the two.
   */
  @ParameterizedTest
  @CsvSource({
    "Old, Old.A, Now",
    "Old[], Old.A, Now[]",
    "OldPart, @OldPart, Part",
    "OldPart[], @OldPart, Part[]",
    "OldPart, @OldPart, int"
  })
  void aValueWhoseTypeMovedIsAMissingClass(
      String before, String value, String after, @TempDir Path out) throws Exception {
    String types =
        "enum Old { A } enum Now { A } @interface OldPart {} @interface Part {} "
            + RUNTIME
            + "@interface A { %s m(); }";
    Javac.compile(out, types.formatted(before) + "@A(m = " + value + ") class User {}");
    Javac.compile(out, types.formatted(after));
    Files.delete(out.resolve(before.replace("[]", "") + ".class"));
    IndexedAnnotation indexed = only(AnnotationIndex.scan(List.of(out)).runtimeView(), "A");

    try (URLClassLoader loader = Jars.loader(List.of(out))) {
      assertThatThrownBy(loader.loadClass("User")::getAnnotations)
          .isInstanceOf(TypeNotPresentException.class);
      assertThat(outcome(indexed)).isEqualTo("TypeNotPresentException");
      assertThat(indexed.toAnnotation(loader)).hasToString(indexed.toString());
    }
  }

  /** JDK 17 throws a NullPointerException for the whole element, so it is no oracle here. */
  @Test
  void anArrayThatBecameASingleValueIsAMismatch(@TempDir Path out) {
    Javac.compile(out, RUNTIME + "@interface A { int[] m(); } @A(m = {1}) class User {}");
    Javac.compile(out, RUNTIME + "@interface A { int m(); }");

    assertThat(outcome(only(AnnotationIndex.scan(List.of(out)).runtimeView(), "A")))
        .isEqualTo(MISMATCH);
  }

  @Test
  void reflectionDropsATypeThatIsGoneOrNoLongerARuntimeAnnotation(@TempDir Path out)
      throws IOException {
    Javac.compile(
        out,
        """
        @Missing(5) @ToClass @ToSource @ToInterface @TakesArguments @Kept @ToRuntime class User {
          void run(@Missing(5) @ToClass @Kept int parameter) {}
        }
        %1$s @interface Missing { int value(); int unknown() default 1; }
        %1$s @interface ToClass {}
        %1$s @interface ToSource {}
        %1$s @interface ToInterface {}
        %1$s @interface TakesArguments {}
        %1$s @interface Kept {}
        @interface ToRuntime {}
        """
            .formatted(RUNTIME));
    Javac.compile(
        out,
        "@interface ToClass {} interface ToInterface {}"
            + RUNTIME
            + "@interface ToRuntime {}"
            + RUNTIME.replace("RUNTIME", "SOURCE")
            + "@interface ToSource {}");
    Made.annotationType(
        out,
        "TakesArguments",
        type -> type.visitMethod(Modifier.PUBLIC | Modifier.ABSTRACT, "m", "(I)I", null, null));
    Files.delete(out.resolve("Missing.class"));
    AnnotationIndex all = AnnotationIndex.scan(List.of(out));

    assertThat(Comparison.of(out).agreesOn(CLASS, PARAMETER).unanswered()).isEmpty();
    assertThat(all.runtimeView().element("User").orElseThrow().annotations())
        .hasToString("[@Kept]");
    assertThat(all.element("User").orElseThrow().annotations())
        .extracting(IndexedAnnotation::type)
        .containsExactly(
            "Missing", "ToClass", "ToSource", "ToInterface", "TakesArguments", "Kept", "ToRuntime");
    IndexedAnnotation missing = all.uses("Missing").get(0).annotation();
    assertThat(missing.values()).isEqualTo(Map.of("value", 5));
    assertThatThrownBy(() -> missing.value("unknown"))
        .hasMessage(
            "@Missing has no value for unknown, only for [value]; its type is not on the path, so defaults are unknown");
  }

  @Test
  void aValueWhoseTypeBecameAPlainClassIsAMismatch(@TempDir Path out) throws IOException {
    Javac.compile(
        out,
        RUNTIME
            + "@interface A { Part m(); Colour c(); } @interface Part {} enum Colour { RED } @A(m = @Part, c = Colour.RED) class User {}");
    Javac.compile(out, "interface Part {} class Colour {}");

    assertThat(Comparison.of(out).agreesOn(CLASS).unanswered()).isEmpty();
    assertThat(outcome(only(AnnotationIndex.scan(List.of(out)), "A"))).isEqualTo(MISMATCH);
  }

  /** Reflection throws for the whole element here; the index keeps the fault to one member. */
  @Test
  void aValueWhoseTypeIsGoneBreaksItsMemberAlone(@TempDir Path out) throws IOException {
    Javac.compile(
        out,
        RUNTIME
            + "@interface A { Part m(); Colour c(); int n(); } @interface Part { int value(); } enum Colour { RED } @A(m = @Part(2), c = Colour.RED, n = 1) class User {}");
    Files.delete(out.resolve("Part.class"));
    Files.delete(out.resolve("Colour.class"));
    AnnotationIndex all = AnnotationIndex.scan(List.of(out));

    assertThat(only(all, "A")).hasToString("@A(c=Colour.RED, m=@Part(2), n=1)");
    assertThat(only(all.runtimeView(), "A"))
        .hasToString("@A(c=/* TypeNotPresentException */, m=/* TypeNotPresentException */, n=1)");
  }

  @Test
  void defaultsThatBecameCyclicEnd(@TempDir Path out) throws IOException {
    Javac.compile(
        out, RUNTIME + "@interface A { B b() default @B; } @interface B {} @A class User {}");
    Made.annotationType(
        out,
        "B",
        type -> {
          org.objectweb.asm.AnnotationVisitor value =
              type.visitMethod(Modifier.PUBLIC | Modifier.ABSTRACT, "a", "()LA;", null, null)
                  .visitAnnotationDefault();
          value.visitAnnotation(null, "LA;").visitEnd();
          value.visitEnd();
        });
    AnnotationIndex all = AnnotationIndex.scan(List.of(out));

    assertThat(only(all, "A"))
        .hasToString("@A(b=@B(a=@A(b=/* IncompleteAnnotationException */)))")
        .isEqualTo(only(all.runtimeView(), "A"))
        .hasSameHashCodeAs(only(all.runtimeView(), "A"));
  }

  @Test
  void aJarsCopyOfAJdkAnnotationIsNeverLoaded(@TempDir Path out) throws IOException {
    Files.createDirectories(out.resolve("java/lang"));
    Made.annotationType(out, "java/lang/Deprecated", type -> {});
    Made.type(out, "User", type -> type.visitAnnotation("Ljava/lang/Deprecated;", true).visitEnd());
    AnnotationIndex all = AnnotationIndex.scan(List.of(out));

    try (URLClassLoader loader = Jars.loader(List.of(out))) {
      Comparison.of(
              AnnotationIndex.builder().add(out.resolve("User.class")).addForLookUp(out).scan(),
              loader)
          .agreesOn(CLASS);
    }
    assertThat(only(all.runtimeView(), "java.lang.Deprecated").values())
        .containsOnlyKeys("forRemoval", "since");
    assertThat(only(all, "java.lang.Deprecated").values()).isEmpty();
  }

  private static IndexedAnnotation only(AnnotationIndex view, String type) {
    List<Use> uses = view.uses(type);
    assertThat(uses).hasSize(1);
    return uses.get(0).annotation();
  }

  private static String outcome(IndexedAnnotation annotation) {
    Object value = annotation.values().getOrDefault("m", "absent");
    return value instanceof BrokenValue broken ? broken.exception() : value.toString();
  }
}
