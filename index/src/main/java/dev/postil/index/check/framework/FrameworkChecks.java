package dev.postil.index.check.framework;

import dev.postil.index.model.ClassResolver;
import java.util.ArrayList;
import java.util.List;

/** Runs the rules that know frameworks. */
public final class FrameworkChecks {
  private FrameworkChecks() {}

  /** Each rule concludes from what the path lacks, so on a part of the path none can be sure. */
  public static List<DeadAnnotation> run(ClassResolver resolver) {
    List<DeadAnnotation> dead = new ArrayList<>();
    if (resolver.holdsWholePath()) {
      ClassPathQueries path = new ClassPathQueries(resolver);
      IgnoredNamespaceCheck.run(path, dead);
      SpringSetup spring = new SpringSetup(path);
      ProxyCheck.run(path, spring, dead);
      FeatureNotEnabledCheck.run(path, spring, dead);
      ParameterNameCheck.run(path, dead);
      JupiterTestCheck.run(path, dead);
      JUnit4Check.run(path, dead);
    }
    return dead;
  }
}
