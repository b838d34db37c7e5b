package dev.postil.index.check.framework;

import dev.postil.index.check.engine.Rule;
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
}
