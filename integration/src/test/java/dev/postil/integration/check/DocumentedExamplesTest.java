package dev.postil.integration.check;

import static dev.postil.integration.Dependencies.BOOT_4;
import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.Finding;
import dev.postil.index.IndexBuilder;
import dev.postil.integration.Fixtures;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Checks examples of the pages in {@code docs/rules}. */
class DocumentedExamplesTest {
  @TempDir static Path classes;
  private static List<Path> libraries;

  @BeforeAll
  static void compile() {
    libraries = Program.join(Libraries.boot(BOOT_4), Libraries.junit("6.1.3"));
    Fixtures.compile(classes, libraries, List.of(), "documented/old");
    Fixtures.compile(classes, libraries, List.of(), "documented/new");
  }

  @Test
  void eachExampleBreaksItsRule() {
    assertThat(findingsOf(builder().scan()))
        .containsExactlyInAnyOrder(
            "ignored-namespace warmUp",
            "not-proxyable transfer",
            "not-enabled report",
            "missing-parameter-names price",
            "missing-parameter-names order",
            "test-never-runs setUp",
            "test-never-runs total",
            "lookup-of-invisible isAudited",
            "removed-member send");
  }

  @Test
  void theFrameworkRulesAreSilentWithoutDebugInformation() {
    AnnotationIndex index = builder().withoutDebugInfo().scan();

    assertThat(index.holdsWholePath()).isFalse();
    assertThat(findingsOf(index))
        .containsExactlyInAnyOrder("lookup-of-invisible isAudited", "removed-member send");
  }

  private static IndexBuilder builder() {
    IndexBuilder builder = AnnotationIndex.builder().add(classes);
    libraries.forEach(builder::addForLookUp);
    return builder;
  }

  private static List<String> findingsOf(AnnotationIndex index) {
    return index.check().stream().map(DocumentedExamplesTest::ruleAndMethod).toList();
  }

  private static String ruleAndMethod(Finding finding) {
    return finding.rule().label() + " " + finding.element().replaceAll(".*#|\\(.*", "");
  }
}
