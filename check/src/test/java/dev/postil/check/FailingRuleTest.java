package dev.postil.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.postil.check.model.Application;
import dev.postil.check.testing.Project;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FailingRuleTest {
  @RuleInfo(id = "fails", summary = "It throws")
  private record Fails(Runnable fault) implements Rule<Application> {
    @Override
    public void judge(Application app, List<Verdict> verdicts) {
      fault.run();
    }
  }

  @RuleInfo(id = "objects", summary = "It objects to each @Old")
  private record Objects() implements Rule<Application> {
    @Override
    public void judge(Application app, List<Verdict> verdicts) {
      app.classPath().uses("p.Old").forEach(use -> verdicts.add(use.dead("It is old.")));
    }
  }

  static List<Runnable> faults() {
    return List.of(
        () -> {
          throw new IllegalStateException("a bug");
        },
        () -> {
          throw new StackOverflowError("a bug");
        },
        () -> {
          throw new NoClassDefFoundError("a bug");
        },
        () -> {
          throw new AssertionError("a bug");
        });
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aRuleThatThrowsIsAnErrorAndTheOthersStillRun(Runnable fault, @TempDir Path folder)
      throws IOException {
    Project project =
        new Project(folder)
            .compile(
                "app",
                "p; @Kept @interface Old {} @Kept @interface New {} @Old @New class Shop {}");

    CheckReport report = Checker.check(project.paths(), List.of(new Fails(fault), new Objects()));

    assertThat(report.issues())
        .extracting(Issue::rule, Issue::severity, Issue::element)
        .containsExactly(
            tuple("fails", Issue.Severity.ERROR, ""),
            tuple("objects", Issue.Severity.WARNING, "p.Shop"));
    assertThat(report.issues().get(0).message()).contains("a bug");
    assertThat(report.explanations())
        .filteredOn(each -> each.element().equals("p.Shop"))
        .extracting(Explanation::verdict, Explanation::because)
        .containsExactly(
            tuple(Explanation.Verdict.DEAD, "It is old."),
            tuple(Explanation.Verdict.UNKNOWN, "the rule fails failed"));
  }
}
