package dev.postil.index.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.Finding;
import dev.postil.index.IndexBuilder;
import dev.postil.index.testing.Javac;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Code that was written before an annotation became repeatable. */
class SingleLookupRuleTest extends SeparateCompilation {
  private static final String REPEATABLE =
      "@Kept @Repeatable(Tags.class) @interface Tag {} @Kept @interface Tags { Tag[] value(); }";
  private static final String REPEATS = "@Tag @Tag class Shop {}";
  private static final String ASKS = "type.isAnnotationPresent(Tag.class)";

  @ParameterizedTest
  @CsvSource({
    "getAnnotation, type.getAnnotation(Tag.class) != null",
    "getDeclaredAnnotation, type.getDeclaredAnnotation(Tag.class) != null",
    "isAnnotationPresent, ((java.lang.reflect.AnnotatedElement) type).isAnnotationPresent(Tag.class)"
  })
  void askingForOneOfSeveralIsAWarning(String method, String expression) throws Exception {
    library("@Kept @interface Tag {}");
    application(reader(expression));
    library(REPEATABLE + REPEATS);

    assertThat(seesTheTag()).isFalse();
    assertOnly(
        check(),
        "single-lookup-of-repeated",
        "p.Reader#sees(java.lang.Class):boolean",
        app,
        "@p.Tag is repeated on p.Shop, where asking for a single one finds none. Use getAnnotationsByType. (calls "
            + method
            + ")");
  }

  @ParameterizedTest
  @ValueSource(strings = {"@Tag class Shop {}", "@Tag @Tags({@Tag, @Tag}) class Shop {}"})
  void whereOneUseStandsDirectlyTheLookUpFindsIt(String shop) throws Exception {
    library(REPEATABLE + shop);
    application(reader(ASKS));

    assertThat(seesTheTag()).isTrue();
    assertThat(check()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ASKS + " || type.isAnnotationPresent(Tags.class)",
        "type.getAnnotationsByType(Tag.class).length > 0",
        "new Own().isAnnotationPresent(Tag.class)"
      })
  void codeThatKnowsOfRepeatsOrDoesNotAskReflectionIsLeftAlone(String expression) throws Exception {
    library(
        REPEATABLE
            + REPEATS
            + "class Own { boolean isAnnotationPresent(Class<?> c) { return true; } }");
    application(reader(expression));

    assertThat(seesTheTag()).isTrue();
    assertThat(check()).isEmpty();
  }

  @Test
  void aCallIsFoundAfterInstructionsOfVaryingLength() {
    library(REPEATABLE + REPEATS);
    application(
        """
        class Reader {
          boolean sees(Class<?> type, int n) {
            switch (n) { case 1: n++; case 2: n += 1000; case 3: n--; }
            switch (n) { case 1: n++; case 100_000: n--; }
            return type.isAnnotationPresent(Tag.class);
          }
        }
        """);

    assertThat(check())
        .extracting(Finding::element)
        .containsExactly("p.Reader#sees(java.lang.Class,int):boolean");
  }

  @Test
  void underAPackageFilterOnlyRepeatsInThosePackagesCount() throws Exception {
    Path classes =
        Javac.compile(
            app,
            "package q; import java.lang.annotation.*; @Retention(RetentionPolicy.RUNTIME) @Repeatable(Tag.All.class) public @interface Tag { @Retention(RetentionPolicy.RUNTIME) @interface All { Tag[] value(); } }",
            "package q; " + REPEATS,
            "package p; import q.Tag; " + reader(ASKS));
    Path saved = classes.resolveSibling("saved.idx");
    AnnotationIndex.scan(List.of(classes)).save(saved);

    for (Path path : List.of(classes, saved)) {
      IndexBuilder builder = AnnotationIndex.builder().add(path);
      assertThat(builder.inPackages("p").scan().check()).isEmpty();
      assertThat(builder.inPackages("q").scan().check()).hasSize(1);
    }
  }

  private static String reader(String expression) {
    return "class Reader { static boolean sees(Class<?> type) { return " + expression + "; } }";
  }

  private boolean seesTheTag() throws Exception {
    Class<?> reader = load("Reader");
    Method sees = reader.getDeclaredMethod("sees", Class.class);
    sees.setAccessible(true);
    return (boolean) sees.invoke(null, reader.getClassLoader().loadClass("p.Shop"));
  }
}
