package dev.postil.index.search;

import static dev.postil.index.search.Fixture.HIERARCHY;
import static dev.postil.index.search.Fixture.META;
import static dev.postil.index.search.Fixture.STANDARD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.Search;
import java.lang.reflect.AnnotatedElement;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RandomHierarchiesTest {
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void reflectionAndTheIndexAgreeOnEverySearch(long seed, @TempDir Path temp) throws Exception {
    Fixture fixture = Fixture.of(temp, RandomProgram.of(seed, 14));

    for (Search base : List.of(STANDARD, META, HIERARCHY, META.withHierarchy())) {
      int plain = fixture.compare(base, "Tag");
      assertThat(fixture.compare(base.withLegacyContainers(), "Tag"))
          .isGreaterThan(plain)
          .isEqualTo(fixture.compare(base.withLegacyContainer("lib.Tag", "lib.OldTags"), "Tag"));
      assertThat(fixture.compare(base, "Note")).isPositive();
    }
    assertThat(fixture.compare(META.withEnclosingElements(), "Tag"))
        .isGreaterThan(fixture.compare(META, "Tag"));
    for (AnnotatedElement element : fixture.elements()) {
      // Each use has a number of its own.
      assertThat(
              HIERARCHY
                  .withLegacyContainers()
                  .withEnclosingElements()
                  .findAll(element, fixture.type("Tag")))
          .doesNotHaveDuplicates();
    }
  }
}
