package dev.postil.check.rules.injection;

import dev.postil.check.injection.Containers;
import dev.postil.check.injection.Guice;
import dev.postil.check.injection.InjectionPoints;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Use;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.MemberNode;
import java.util.List;

@RuleInfo(
    id = "lifecycle-not-called",
    summary = "Guice calls no @PostConstruct or @PreDestroy method")
final class LifecycleNotCalled implements Rule<Application> {
  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    if (!Containers.GUICE.isOn(path) || Containers.worksAtBuildTime(path)) {
      return;
    }
    for (Use use : path.uses(InjectionPoints.LIFECYCLE)) {
      if (use.element() instanceof MemberNode method
          && !path.isInWar(use.owner())
          && !path.isOn(method, InjectionPoints.INJECT)
          && path.hierarchy(method).stream().allMatch(path::isOwn)
          && app.code().callers(method).stream()
              .allMatch(call -> path.isTest(call.element().type()))
          && !path.references().any(use.type(), any -> true)
          && !path.references().any(Names.simple(use.type()), any -> true)) {
        String cause =
            "This method is never called. Guice does not read %s, and nothing else on the path does. Call it yourself; a method with @Inject runs after the fields are filled."
                .formatted(use.name());
        verdicts.add(
            Guice.of(app).manages(use.owner()).isYes() ? use.dead(cause) : use.doubt(cause));
      }
    }
  }
}
