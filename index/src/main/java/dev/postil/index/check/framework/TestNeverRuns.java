package dev.postil.index.check.framework;

import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import java.util.List;
import java.util.Set;

/** No engine on the path runs a test, or the one that does ignores an annotation on it. */
@RuleInfo(id = "test-never-runs", summary = "No engine runs the test or reads the annotation")
final class TestNeverRuns implements Rule<Program> {
  private static final String SUITE = "org.junit.platform.suite.api.Suite";
  private static final String TESTNG = "org.testng.annotations.Test";

  @Override
  public void judge(Program program, List<Verdict> verdicts) {
    ClassPathQueries path = program.path();
    ClassNode api = path.resolver().type("org.junit.jupiter.api.Test");
    if (api.exists()) {
      new JupiterTests(path).judge(api, verdicts);
      new JUnit4Annotations(program).judge(api, verdicts);
      doubtTestNg(path, verdicts);
      judgeSuites(path, verdicts);
    }
  }

  private static void judgeSuites(ClassPathQueries path, List<Verdict> verdicts) {
    if (path.has("org.junit.jupiter.engine.JupiterTestEngine")
        && !path.has("org.junit.platform.suite.engine.SuiteTestEngine")) {
      for (ClassNode type : path.reported(path.users(Set.of(SUITE)))) {
        if (ClassPathQueries.isConcrete(type)) {
          verdicts.add(
              Verdict.dead(
                  type,
                  SUITE,
                  "This suite never runs, since the path has no engine for suites. Add junit-platform-suite-engine."));
        }
      }
    }
  }

  /** Without an engine for TestNG, one run has either its tests or Jupiter's. */
  private static void doubtTestNg(ClassPathQueries path, List<Verdict> verdicts) {
    if (path.has("org.junit.support.testng.engine.TestNGTestEngine")
        || path.reported(path.users(path.meta().carriersOf(JupiterTests.TESTS))).isEmpty()) {
      return;
    }
    String because =
        "it stands beside Jupiter tests with no TestNG engine, so the build decides which kind runs";
    for (ClassNode type : path.reported(path.users(Set.of(TESTNG)))) {
      for (ElementNode test : type.elementsUsing(Set.of(TESTNG))) {
        verdicts.add(Verdict.of(Verdict.Kind.UNKNOWN, test, TESTNG, because));
      }
    }
  }
}
