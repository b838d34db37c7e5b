package dev.postil.index.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.Finding;
import dev.postil.index.IndexBuilder;
import java.io.File;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RealJarsTest {
  @Test
  void theLibrariesOfTheTestClassPathHaveNoError() {
    IndexBuilder builder = AnnotationIndex.builder();
    Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .filter(entry -> entry.endsWith(".jar"))
        .forEach(builder::add);
    AnnotationIndex index = builder.scan();

    assertThat(index.size()).isGreaterThan(10_000);
    assertThat(index.check()).noneMatch(finding -> finding.severity() == Finding.Severity.ERROR);
  }

  @Test
  void everyRuleIsFoundByItsLabel() {
    assertThat(Finding.Rule.values()).allMatch(rule -> Finding.Rule.ofLabel(rule.label()) == rule);
  }
}
