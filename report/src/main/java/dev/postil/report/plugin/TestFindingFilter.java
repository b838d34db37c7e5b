package dev.postil.report.plugin;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.Finding;
import java.util.List;

/** The findings in test classes, without those that the build tool makes untrue. */
final class TestFindingFilter {
  private TestFindingFilter() {}

  static List<Finding> of(AnnotationIndex tests, boolean runsJUnit4) {
    // The rule goes by the engines on the path, and cannot see one that the build tool brings.
    boolean unseenEngine = runsJUnit4 && !tests.uses("org.junit.Test").isEmpty();
    return tests.check().stream()
        // Tests share the packages of what they test.
        .filter(finding -> finding.rule() != Finding.Rule.SPLIT_PACKAGE)
        .filter(finding -> !(unseenEngine && isAboutJUnit4(finding, tests)))
        .toList();
  }

  private static boolean isAboutJUnit4(Finding finding, AnnotationIndex tests) {
    return finding.rule() == Finding.Rule.TEST_NEVER_RUNS
        && tests.element(finding.element()).stream()
            .flatMap(element -> element.declaredAnnotations().stream())
            .anyMatch(annotation -> annotation.type().matches("org\\.junit\\.\\w+"));
  }
}
