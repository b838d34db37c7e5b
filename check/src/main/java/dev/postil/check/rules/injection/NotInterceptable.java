package dev.postil.check.rules.injection;

import dev.postil.check.injection.Cdi;
import dev.postil.check.injection.Containers;
import dev.postil.check.injection.Guice;
import dev.postil.check.injection.InjectionPoints;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Use;
import dev.postil.index.IndexedElement;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

@RuleInfo(
    id = "not-interceptable",
    summary = "CDI or Guice cannot intercept the method",
    needsWholePath = false)
final class NotInterceptable implements Rule<Application> {
  /** A container calls these itself, and may intercept even a private one. */
  private static final List<String> CALLBACKS =
      Names.join(
          InjectionPoints.LIFECYCLE,
          Names.standard(
              "ejb.Timeout",
              "ejb.Schedule",
              "enterprise.event.Observes",
              "enterprise.event.ObservesAsync"));

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    if (Containers.worksAtBuildTime(path)) {
      return;
    }
    Set<String> ofCdi = new TreeSet<>(Cdi.of(app).bindingTypes());
    ofCdi.addAll(Names.standard("transaction.Transactional", "interceptor.Interceptors"));
    if (Containers.hasSpring(path)) {
      ofCdi.removeAll(Names.standard("transaction.Transactional"));
    }
    for (Use use : path.uses(ofCdi)) {
      if (Cdi.isFor(use.owner(), path)) {
        // A final method fails the deployment.
        judge(use, "CDI", Modifier.PRIVATE | Modifier.STATIC, app, verdicts);
      }
    }
    if (Containers.GUICE.isOn(path)) {
      Set<String> ofGuice = new TreeSet<>(Guice.of(app).interceptedAnnotations().keySet());
      ofGuice.add("com.google.inject.persist.Transactional");
      for (Use use : path.uses(ofGuice)) {
        judge(use, "Guice", Modifier.PRIVATE | Modifier.STATIC | Modifier.FINAL, app, verdicts);
      }
    }
  }

  private static void judge(
      Use use, String container, int obstacles, Application app, List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    if (use.element() instanceof MemberNode method
        && method.kind() == IndexedElement.Kind.METHOD
        && method.is(obstacles)
        && !path.isOn(method, CALLBACKS)
        && method.parameters().stream().noneMatch(each -> path.isOn(each, CALLBACKS))
        && !app.spring().isWoven(use.owner())) {
      String modifier =
          method.is(Modifier.STATIC) ? "static" : method.is(Modifier.PRIVATE) ? "private" : "final";
      verdicts.add(
          use.dead(
                  "No interceptor runs for this method, since %s intercepts by overriding and the method is %s. Remove %s%s."
                      .formatted(
                          container,
                          modifier,
                          modifier,
                          container.equals("CDI") ? ", and call it from another bean" : ""))
              .withDetail(use.name()));
    }
  }
}
