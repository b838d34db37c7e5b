package dev.postil.index.check.framework;

import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import java.util.List;

/** The released rules about annotations that a framework will ignore. */
public final class FrameworkChecks {
  private FrameworkChecks() {}

  public static List<Rule<Program>> rules() {
    return List.of(
        new IgnoredNamespace(),
        new NotProxyable(),
        new NotEnabled(),
        new MissingParameterNames(),
        new TestNeverRuns());
  }

  @RuleInfo(id = "ignored-namespace", summary = "Nothing reads the annotation's namespace")
  private static final class IgnoredNamespace implements Rule<Program> {
    @Override
    public void judge(Program program, List<Verdict> verdicts) {
      IgnoredNamespaceCheck.run(program.path(), verdicts);
    }
  }

  @RuleInfo(id = "missing-parameter-names", summary = "The class has no parameter names")
  private static final class MissingParameterNames implements Rule<Program> {
    @Override
    public void judge(Program program, List<Verdict> verdicts) {
      ParameterNameCheck.run(program.path(), verdicts);
    }
  }

  @RuleInfo(id = "test-never-runs", summary = "No engine runs the test or reads the annotation")
  private static final class TestNeverRuns implements Rule<Program> {
    @Override
    public void judge(Program program, List<Verdict> verdicts) {
      JupiterTestCheck.run(program.path(), verdicts);
      JUnit4Check.run(program.path(), verdicts);
    }
  }
}
