package dev.postil.check.rules.injection;

import dev.postil.check.code.Body;
import dev.postil.check.code.Instruction;
import dev.postil.check.injection.Cdi;
import dev.postil.check.injection.Containers;
import dev.postil.check.injection.InjectionPoints;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.check.tests.Family;
import dev.postil.check.tests.Tests;
import dev.postil.index.IndexedElement;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

@RuleInfo(
    id = "override-drops-annotation",
    summary = "An override lacks an annotation that is not inherited",
    needsWholePath = false)
final class OverrideDropsAnnotation implements Rule<Application> {
  private static final String API = "org.junit.jupiter.api.";
  private static final List<String> FIXTURES = Names.in(API, "BeforeEach", "AfterEach");

  /** Guice's own {@code @Inject} is inherited. */
  private static final List<String> INJECTING =
      Names.join(Names.standard("inject.Inject"), InjectionPoints.OF_SPRING);

  private static final List<String> ALL =
      Names.join(Family.JUPITER.tests(), FIXTURES, INJECTING, InjectionPoints.LIFECYCLE);

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    for (ClassNode type : path.own()) {
      if (type.selfAndSupertypes().stream().skip(1).noneMatch(each -> each.tableId() >= 0)) {
        continue;
      }
      Set<String> names = annotatedAbove(type, path);
      for (MemberNode method :
          names.isEmpty()
              ? List.<MemberNode>of()
              : Types.declared(type, IndexedElement.Kind.METHOD)) {
        if (names.contains(method.name())
            && !path.isOn(method, ALL)
            && doesSomething(method, app)) {
          path.nearest(method, ALL)
              .filter(use -> isLost(use, method, app))
              .ifPresent(
                  use ->
                      verdicts.add(
                          use.dead(cause(use))
                              .at(method)
                              .withDetail("overrides " + Names.of(use.element()))));
        }
      }
    }
  }

  private static Set<String> annotatedAbove(ClassNode type, ClassPath path) {
    Set<String> names = new HashSet<>();
    for (ClassNode above : type.selfAndSupertypes()) {
      for (String annotation :
          above.equals(type) || above.tableId() < 0 ? List.<String>of() : ALL) {
        if (above.uses(path.carriers(annotation))) {
          above.elementsUsing(path.carriers(annotation)).stream()
              .filter(MemberNode.class::isInstance)
              .forEach(each -> names.add(((MemberNode) each).name()));
        }
      }
    }
    return names;
  }

  /**
   * Whether an override has code that is meant to run. An override that is empty, or only throws,
   * switches the method off on purpose.
   */
  private static boolean doesSomething(MemberNode method, Application app) {
    Body body = app.code().body(method);
    return !body.instructions(Instruction.Kind.RETURN).isEmpty() && body.instructions().size() > 1;
  }

  private static boolean isLost(Use use, MemberNode method, Application app) {
    ClassPath path = app.classPath();
    List<ClassNode> heirs =
        path.concrete(method.type()).stream()
            .filter(each -> Types.methods(each).contains(method))
            .toList();
    boolean isCalled = app.code().callers(method).stream().anyMatch(call -> !call.isExact());
    if (heirs.isEmpty() || (isCalled && !Family.JUPITER.tests().contains(use.type()))) {
      return false;
    }
    if (use.type().startsWith(API)) {
      return method.stored().stream().noneMatch(each -> each.type().equals(API + "Disabled"))
          && path.hierarchy(method).stream()
              .flatMap(each -> each.stored().stream())
              .noneMatch(each -> Family.of(each.type()).orElse(Family.JUPITER) != Family.JUPITER)
          && !(FIXTURES.contains(use.type())
              && Tests.of(app).runs(method.type(), Family.JUPITER).isEmpty());
    }
    if (use.owner().is(Modifier.INTERFACE)
        || path.nearest(method, "com.google.inject.Inject").isPresent()
        || path.isOn(method, InjectionPoints.ANNOTATIONS)
        || Containers.worksAtBuildTime(path)) {
      return false;
    }
    // Spring calls the overridden life-cycle method, and so runs the override.
    return INJECTING.contains(use.type())
        ? Containers.isAnyFor(method.type(), path)
        : heirs.stream().anyMatch(each -> Cdi.of(app).isBean(each).isYes());
  }

  private static String cause(Use use) {
    return "%s, since %s is not inherited by an override. Repeat it here."
        .formatted(
            Family.JUPITER.tests().contains(use.type())
                ? "Jupiter no longer runs this test"
                : "Neither this method nor the one that it overrides is called",
            use.name());
  }
}
