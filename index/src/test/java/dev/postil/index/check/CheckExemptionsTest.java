package dev.postil.index.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.Finding;
import dev.postil.index.testing.Jars;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Which findings are the application's own, and which do no harm. */
class CheckExemptionsTest extends SeparateCompilation {
  private List<Finding> checkAsBootJar() throws IOException {
    Map<String, byte[]> entries = new LinkedHashMap<>();
    Jars.entries(app).forEach((name, bytes) -> entries.put("BOOT-INF/classes/" + name, bytes));
    entries.put("BOOT-INF/lib/library.jar", Jars.zip(Jars.entries(lib)));
    return AnnotationIndex.scan(List.of(Files.write(folder.resolve("boot.jar"), Jars.zip(entries))))
        .check();
  }

  @Test
  void aPackageMayBeSharedWithOwnModulesButNotWithALibrary() throws IOException {
    library("class Cart {}");
    application("class Shop {}");

    assertThat(AnnotationIndex.scan(List.of(app, lib)).check())
        .extracting(Finding::harmless)
        .containsExactly(true);
    assertThat(checkAsBootJar())
        .extracting(found -> found.own().orElseThrow(), Finding::harmless)
        .containsExactly(tuple(true, false));
  }

  @Test
  void quarkusHidesTheClassesThatItRewrites() throws IOException {
    application("class Shop {}");
    Path rewritten = Jars.jar(folder.resolve("transformed-bytecode.jar"), app);
    Path copy = Jars.jar(folder.resolve("copy.jar"), app);

    assertThat(AnnotationIndex.scan(List.of(rewritten, app)).check())
        .extracting(Finding::harmless)
        .containsExactly(true);
    assertThat(AnnotationIndex.scan(List.of(copy, app)).check())
        .extracting(Finding::harmless)
        .containsExactly(false);
  }

  @Test
  void theTypeOfAnAnnotationForToolsIsLeftOutOnPurpose() throws IOException {
    library("@Kept @interface Tag {}");
    application("@Tag @org.jspecify.annotations.NullMarked class Shop {}");
    remove("Tag");

    assertThat(check())
        .extracting(found -> found.detail().orElseThrow(), Finding::harmless)
        .containsExactly(
            tuple("@p.Tag", false), tuple("@org.jspecify.annotations.NullMarked", true));
  }
}
