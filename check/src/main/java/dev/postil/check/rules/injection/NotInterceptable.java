package dev.postil.check.rules.injection;

import dev.postil.check.code.Instruction;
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
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;

@RuleInfo(
    id = "not-interceptable",
    summary = "CDI or Guice cannot intercept the method",
    needsWholePath = false)
final class NotInterceptable implements Rule<Application> {
  /** A container calls these itself, and may intercept even a private one. */
  private static final List<String> CALLBACKS =
      Names.join(
          InjectionPoints.LIFECYCLE, Cdi.OBSERVES, Names.standard("ejb.Timeout", "ejb.Schedule"));

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    if (Containers.worksAtBuildTime(path)) {
      return;
    }
    for (Use use : path.uses(Cdi.of(app).intercepted())) {
      if (Cdi.isFor(use.owner(), path)) {
        // A final method fails the deployment.
        judge(use, "CDI", Modifier.PRIVATE | Modifier.STATIC, app, verdicts);
        if (isOnlyCalledOnThis(use, app)) {
          verdicts.add(
              use.doubt(
                      "No interceptor runs for this method, since own code calls it only on this, and CDI does not intercept that. Call it from another bean.")
                  .withDetail(use.name()));
        }
      }
    }
    for (Use use : path.uses(Guice.of(app).intercepted())) {
      judge(use, "Guice", Modifier.PRIVATE | Modifier.STATIC | Modifier.FINAL, app, verdicts);
      if (use.element() instanceof MemberNode method
          && !method.is(Modifier.PRIVATE | Modifier.STATIC | Modifier.FINAL)) {
        List<ClassNode> heirs = InjectionPoints.of(app).heirs(method);
        if (!heirs.isEmpty() && heirs.stream().allMatch(Guice.of(app)::onlyReceives)) {
          verdicts.add(
              use.dead(
                      "No interceptor runs for this method, since Guice intercepts only the objects that it makes itself. Bind the class instead of an instance.")
                  .withDetail(use.name()));
        }
      }
    }
  }

  /** Whether every own call of a method is on {@code this}, in a caller without the binding. */
  private static boolean isOnlyCalledOnThis(Use use, Application app) {
    ClassPath path = app.classPath();
    if (!(use.element() instanceof MemberNode method)
        || method.is(Modifier.PRIVATE)
        || !Cdi.of(app).isMeantAsBean(use.owner())
        || path.isOn(use.owner(), Names.join(Cdi.EJBS, List.of(use.type())))) {
      return false;
    }
    List<Instruction> calls = app.code().callers(method);
    return !calls.isEmpty()
        && calls.stream()
            .allMatch(
                call ->
                    call.receiver().isThis()
                        && !call.isExact()
                        && !path.isOn(call.element(), use.type()))
        && Stream.<ElementNode>concat(path.hierarchy(method).stream(), method.parameters().stream())
            .flatMap(each -> each.stored().stream())
            .allMatch(each -> !each.isVisible() || Cdi.of(app).intercepted().contains(each.type()));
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
