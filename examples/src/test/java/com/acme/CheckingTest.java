package com.acme;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.check.CheckReport;
import dev.postil.check.Checker;
import dev.postil.check.Explanation;
import dev.postil.check.Issue;
import dev.postil.index.AnnotationIndex;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class CheckingTest {
  @Test
  void runsEveryRule() {
    Path app = Path.of("target/classes");
    String libraries = System.getProperty("java.class.path");

    CheckReport report = Checker.check(AnnotationIndex.builder().add(app).addForLookUp(libraries));
    List<Issue> issues = report.issues();
    List<Explanation> verdicts = report.explanations();
    List<String> gaps = report.gaps();

    assertThat(issues).noneMatch(issue -> issue.severity() == Issue.Severity.ERROR);
    assertThat(verdicts).extracting(Explanation::annotation).contains("com.acme.Route");
    assertThat(gaps).isEmpty();
  }
}
