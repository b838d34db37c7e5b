package dev.postil.index.paths;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexedElement;
import dev.postil.index.Problem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/**
 * The files in {@code format-1} are what release 0.1.0 wrote: {@code saved.idx} for the two jars,
 * and an index embedded in {@code lib.jar}. Users have such files, so these must never be made
 * again: a new format adds its own.
 */
class StoredFormatTest extends Scratch {
  private static final Path STORED = Path.of("src/test/resources/format-1");
  private static final Path APP = STORED.resolve("app.jar");
  private static final Path LIB = STORED.resolve("lib.jar");
  private static final Path SAVED = STORED.resolve("saved.idx");

  @Test
  void aSavedIndexAnswersEveryQueryAsItsJarsDoToday() throws IOException {
    AnnotationIndex today = AnnotationIndex.builder().add(APP).addForLookUp(LIB).scan();

    assertThat(Answers.all(AnnotationIndex.open(SAVED))).isEqualTo(Answers.all(today));
  }

  @Test
  void itKeepsValuesVersionsManifestsAndProblems() throws IOException {
    AnnotationIndex index = AnnotationIndex.open(SAVED);

    assertThat(index.uses("shop.all.Values").get(0).annotation().values())
        .isEqualTo(
            Map.of(
                "b",
                (byte) -1,
                "c",
                'é',
                "s",
                (short) -2,
                "i",
                Integer.MIN_VALUE,
                "j",
                Long.MAX_VALUE,
                "f",
                Float.NaN,
                "d",
                -0.0,
                "z",
                true,
                "text",
                "\0\uD800é"));
    assertThat(tagOf(index, "shop.Versioned")).isEqualTo("11");
    assertThat(tagOf(index, "shop.Old")).isEqualTo("old");
    assertThat(index.runtimeView().element("shop.Old").orElseThrow().annotations()).isEmpty();
    assertThat(index.element(IndexedElement.Kind.MODULE, "shop.app")).isPresent();
    assertThat(index.packages())
        .filteredOn(each -> each.name().equals("shop.order"))
        .singleElement()
        .matches(each -> each.isSealed() && each.implementationVersion().orElseThrow().equals("2"));
    assertThat(index.problems())
        .map(Problem::toString)
        .containsExactly(APP + ": shop/Bad.class: is not a class file");
  }

  @Test
  void anEmbeddedIndexOpensAndHoldsItsJarsClasses() throws IOException {
    Path embedded;
    try (ZipFile jar = new ZipFile(LIB.toFile())) {
      embedded =
          file(
              "postil.idx", jar.getInputStream(jar.getEntry("META-INF/postil.idx")).readAllBytes());
    }

    assertThat(scan(LIB).problems()).isEmpty();
    assertThat(Answers.contents(AnnotationIndex.open(embedded)))
        .isEqualTo(Answers.contents(scan(LIB)))
        .isEqualTo(Answers.contents(scan(libJar("today.jar"))));
  }
}
