package dev.postil.index.paths;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.Finding;
import dev.postil.index.IndexBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** One index for each module, named together or beside jars. */
class SavedIndexAmongPathsTest extends Scratch {
  private Path app;
  private Path lib;

  @BeforeEach
  void pack() throws IOException {
    app = appJar("app.jar");
    lib = libJar("lib.jar");
  }

  private Path save(String name, IndexBuilder builder) throws IOException {
    builder.scan().save(dir.resolve(name));
    return dir.resolve(name);
  }

  @Test
  void whatAnIndexKeepsForLookUpHidesNoLaterPath() throws IOException {
    Path libIndex = save("lib.idx", AnnotationIndex.builder().add(lib));
    Path copy = Files.copy(lib, dir.resolve("copy.jar"));
    for (Path appIndex :
        List.of(
            save("look-up.idx", AnnotationIndex.builder().add(app).addForLookUp(lib)),
            save("in.idx", AnnotationIndex.builder().add(app).add(lib).inPackages("shop")))) {
      for (Path later : List.of(lib, libIndex, copy)) {
        assertClean(scan(appIndex, later));
      }
      assertThat(scan(appIndex, libIndex).check()).isEqualTo(scan(app, lib).check());
    }
  }

  @Test
  void aNamedPathSuppliesTypesBeforeTheLookUpPathsOfAnIndex() throws IOException {
    Path saved = save("app.idx", AnnotationIndex.builder().add(app).addForLookUp(lib));
    Path newer = jar("newer.jar", Map.of("lib/Middle.class", tagged("lib/Middle", "not audited")));
    IndexBuilder shop = AnnotationIndex.builder().add(saved).inPackages("shop");

    assertThat(shop.scan().uses("lib.Audited")).hasSize(1);
    assertThat(shop.add(newer).scan().uses("lib.Audited")).isEmpty();
  }

  @Test
  void aRebuiltJarReplacesWhatAFilteredIndexKeptOfIt() throws IOException {
    Path saved = save("in.idx", AnnotationIndex.builder().add(app).add(lib).inPackages("shop"));
    Map<String, byte[]> rebuilt = Shop.under("", "lib/");
    rebuilt.put("lib/Middle.class", tagged("lib/Middle", "rebuilt"));

    assertThat(tagOf(scan(saved, jar("lib.jar", rebuilt)), "lib.Middle")).isEqualTo("rebuilt");
  }

  @Test
  void aJarThatIsAlsoInAnIndexIsOnePlace() throws IOException {
    Path saved = save("all.idx", AnnotationIndex.builder().add(app).add(lib));
    List<String> once = Answers.all(scan(app, lib));

    assertThat(Answers.all(scan(saved, lib))).isEqualTo(once);
    assertThat(Answers.all(scan(app, saved, saved))).isEqualTo(once);
  }

  @Test
  void classesWhoseNamesHaveOneHashAreNotTakenForOne() throws IOException {
    List<Path> saved = new ArrayList<>();
    for (String name : List.of("Aa", "BB")) {
      Path jar = jar("m.jar", Map.of(name + ".class", tagged(name, "")));
      saved.add(save(name + ".idx", AnnotationIndex.builder().add(jar)));
    }

    assertThat(Answers.classes(AnnotationIndex.scan(saved))).containsExactly("Aa", "BB");
  }

  @Test
  void twoPlacesOfOneNameWithOtherClassesStayTwo() throws IOException {
    Path first =
        save(
            "1.idx",
            AnnotationIndex.builder().add(jar("m.jar", Map.of("p/A.class", tagged("p/A", "")))));
    Path second = jar("m.jar", Map.of("p/B.class", tagged("p/B", "")));

    assertThat(scan(first, second).check())
        .extracting(Finding::rule)
        .contains(Finding.Rule.SPLIT_PACKAGE);
  }
}
