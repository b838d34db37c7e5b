package dev.postil.index.paths;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.Finding;
import dev.postil.index.IndexBuilder;
import dev.postil.index.IndexedElement;
import dev.postil.index.format.IndexFileReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * The files in {@code format-2} are what release 0.2.0 wrote: two saved indexes of {@code app.jar},
 * and an index embedded in that jar's library. Users have such files, so these must never be made
 * again.
 */
class StoredFormat2Test {
  private static final Path STORED = Path.of("src/test/resources/format-2");
  private static final Path APP = STORED.resolve("app.jar");

  @Test
  void aSavedIndexAnswersEveryQueryAsItsJarDoesToday() throws IOException {
    IndexBuilder today = AnnotationIndex.builder().add(APP);

    assertThat(Answers.all(AnnotationIndex.open(STORED.resolve("saved.idx"))))
        .isEqualTo(Answers.all(today.scan()));
    assertThat(Answers.all(AnnotationIndex.open(STORED.resolve("filtered.idx"))))
        .isEqualTo(Answers.all(today.inPackages("shop").excludePackages("shop.test").scan()));
  }

  @Test
  void itKeepsFilesLinesParameterNamesOwnershipAndConfiguration() throws IOException {
    AnnotationIndex index = AnnotationIndex.open(STORED.resolve("saved.idx"));
    IndexedElement add = index.element("shop.Cart#add(java.lang.String,int):void").orElseThrow();
    IndexedElement plain = index.element("shop.Cart#plain(long):java.lang.Object").orElseThrow();

    assertThat(add.sourceFile()).contains("shop/Cart.java");
    assertThat(List.of(add.line().orElseThrow(), plain.line().orElseThrow()))
        .containsExactly(6, 10);
    assertThat(add.parameters())
        .map(each -> each.parameterName().orElseThrow())
        .containsExactly("item", "count");
    assertThat(add.isOwn()).contains(true);
    assertThat(index.element("lib.Base").orElseThrow().isOwn()).contains(false);
    assertThat(index.holdsWholePath()).isTrue();
    assertThat(index.check()).map(Finding::rule).containsExactly(Finding.Rule.LOOKUP_OF_INVISIBLE);
    assertThat(IndexFileReader.read(STORED.resolve("saved.idx")).classPath())
        .anyMatch(entry -> entry.configFiles().containsValue("interface-proxies"));
  }

  @Test
  void aFilteredIndexKeepsItsExclusionsAndOnlyTheClassesThatItNeeds() throws IOException {
    AnnotationIndex index = AnnotationIndex.open(STORED.resolve("filtered.idx"));

    assertThat(Answers.classes(index)).containsExactly("shop.Cart");
    assertThat(index.uses("lib.Tag"))
        .map(use -> use.annotation().value("value"))
        .containsExactly("base", "add");
    assertThat(index.knows("lib.Unused")).isFalse();
    assertThat(index.holdsWholePath()).isFalse();
  }

  @Test
  void formatOneKnowsNoneOfThat() throws IOException {
    AnnotationIndex index = AnnotationIndex.open(STORED.resolveSibling("format-1/saved.idx"));

    assertThat(index.annotatedElements())
        .isNotEmpty()
        .allMatch(
            each ->
                each.sourceFile().isEmpty()
                    && each.line().isEmpty()
                    && each.isOwn().isEmpty()
                    && each.parameterName().isEmpty());
    assertThat(index.holdsWholePath()).isFalse();
  }
}
