package dev.postil.index.paths;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.Search;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The name of a class, where a package is expected, selects that class and those nested in it. */
class ClassAsPackageTest extends LoaderScratch {
  private static final String[] ALL = {
    "Top", "p.A", "p.A$1", "p.A$In", "p.A$In$Most", "p.AB", "p.q.A", "p.small"
  };

  @ParameterizedTest
  @CsvSource({
    "p.A, p.A p.A$1 p.A$In p.A$In$Most",
    "p/A$In, p.A$In p.A$In$Most",
    "p.A.In.Most, p.A$In$Most",
    "p.small, p.small",
    "'p.AB, p.q', p.AB p.q.A",
    "Top, Top"
  })
  void itIsIncludedOrExcludedInEveryKindOfPath(String name, String selected) throws IOException {
    List<String> expected = List.of(selected.split(" ", -1));
    List<String> others = new ArrayList<>(List.of(ALL));
    others.removeAll(expected);
    Path jar = copy("app", ALL);
    Path folder = folder("classes", Copies.of("app", ALL));
    scan(jar).save(dir.resolve("saved.idx"));
    List<Supplier<IndexBuilder>> builders = new ArrayList<>();
    for (Path path : List.of(jar, folder, dir.resolve("saved.idx"))) {
      builders.add(() -> AnnotationIndex.builder().add(path));
    }
    for (ClassLoader loader : List.of(plain(JDK, jar), plain(JDK, folder))) {
      builders.add(() -> AnnotationIndex.builder().addClassLoader(loader));
    }

    for (Supplier<IndexBuilder> builder : builders) {
      assertThat(Answers.classes(builder.get().inPackages(name).scan())).isEqualTo(expected);
      assertThat(Answers.classes(builder.get().excludePackages(name).scan())).isEqualTo(others);
      assertThat(Answers.classes(builder.get().inPackages("p", "Top").excludePackages(name).scan()))
          .isEqualTo(others);
    }
    assertThat(scan(jar).query(Deprecated.class).inPackages(name).uses())
        .map(use -> use.element().id())
        .isEqualTo(expected);
  }

  @Test
  void aNestedClassMayBeTakenOutOfItsOuterOne() throws IOException {
    IndexBuilder builder = AnnotationIndex.builder().add(copy("app", ALL)).inPackages("p.A");

    assertThat(Answers.classes(builder.excludePackages("p.A$In").scan()))
        .containsExactly("p.A", "p.A$1");
  }

  @Test
  void itsSupertypesAndItsPackageStillCount() throws IOException {
    Map<String, byte[]> shop = Shop.classes();
    for (Path path : List.of(jar("shop.jar", shop), folder("shop", shop))) {
      AnnotationIndex index = AnnotationIndex.scanPackages(plain(JDK, path), "shop.Cart");

      assertThat(
              index
                  .element("shop.Cart")
                  .orElseThrow()
                  .findAll("lib.Tag", Search.standard().withEnclosingElements()))
          .map(tag -> tag.value("value"))
          .containsExactly("a", "b", "package");
      assertThat(index.uses("lib.Audited")).hasSize(1);
    }
  }

  @Test
  void itMayBeAClassOfTheJdk() {
    assertThat(Answers.classes(AnnotationIndex.scanPackages(JDK, "java.util.Map")))
        .containsExactly("java.util.Map", "java.util.Map$Entry");
  }
}
