package dev.postil.index.check.framework;

import dev.postil.index.model.ClassResolver;
import java.util.ArrayList;
import java.util.List;

/** Runs the rules about annotations that a framework will ignore. */
public final class FrameworkChecks {
  private FrameworkChecks() {}

  /** These rules reason from what is absent, so they run only if the whole path was read. */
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
