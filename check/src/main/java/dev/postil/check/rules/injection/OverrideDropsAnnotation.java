package dev.postil.check.rules.injection;

import dev.postil.check.advice.Features;
import dev.postil.check.beans.Beans;
import dev.postil.check.beans.Injection;
import dev.postil.check.code.Body;
import dev.postil.check.code.Instruction;
import dev.postil.check.injection.Cdi;
import dev.postil.check.injection.Containers;
import dev.postil.check.injection.Guice;
import dev.postil.check.injection.InjectionPoints;
import dev.postil.check.injection.Rest;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.check.tests.Family;
import dev.postil.check.tests.Phase;
import dev.postil.check.tests.Tests;
import dev.postil.check.wiring.ApplicationWiring;
import dev.postil.index.IndexedElement;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

@RuleInfo(
    id = "override-drops-annotation",
    summary = "An override lacks an annotation that is not inherited",
    needsWholePath = false)
final class OverrideDropsAnnotation implements Rule<Application> {
  private static final String API = "org.junit.jupiter.api.";
  private static final List<String> FIXTURES =
      Names.join(Phase.fixturesOf(Family.JUPITER), Phase.fixturesOf(Family.TESTNG));

  /** An override inherits it from a class, but not from an interface. */
  private static final String GUICE_INJECT = "com.google.inject.Inject";

  private static final List<String> INJECTING =
      Names.join(InjectionPoints.INJECT, Injection.OF_SPRING);

  private static final List<String> ALL =
      Names.join(Family.JUPITER.tests(), FIXTURES, INJECTING, InjectionPoints.LIFECYCLE);

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    judgeEndpoints(app, verdicts);
    path.uses(Features.SCHEDULED)
        .forEach(
            use ->
                judgeOverrides(use, each -> !Beans.of(app).having(each).isEmpty(), app, verdicts));
    if (!Containers.worksAtBuildTime(path)) {
      path.uses(Names.join(Cdi.of(app).intercepted(), Cdi.OBSERVES)).stream()
          .filter(use -> Cdi.isFor(use.owner(), path))
          .forEach(use -> judgeOverrides(use, Cdi.of(app)::isMeantAsBean, app, verdicts));
      path.uses(Guice.of(app).intercepted())
          .forEach(
              use ->
                  judgeOverrides(
                      use,
                      each -> !Guice.of(app).manages(List.of(each), each).isUnknown(),
                      app,
                      verdicts));
    }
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
              .ifPresent(use -> verdicts.add(dropped(use, cause(use), method)));
        }
      }
    }
  }

  private static Verdict dropped(Use use, String cause, MemberNode override) {
    return use.dead(cause).at(override).withDetail("overrides " + Names.of(use.element()));
  }

  /** Judges a binding, an observer or a schedule that every class overrides without it. */
  private static void judgeOverrides(
      Use use, Predicate<ClassNode> isManaged, Application app, List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    MemberNode method = use.member();
    if (method == null || method.kind() != IndexedElement.Kind.METHOD) {
      return;
    }
    List<ClassNode> classes = path.concrete(use.owner()).stream().filter(isManaged).toList();
    List<MemberNode> overrides =
        classes.stream()
            .flatMap(each -> Types.implementation(each, method, path).stream())
            .distinct()
            .toList();
    boolean isKept =
        Stream.of(
                overrides,
                classes,
                overrides.stream().flatMap(each -> each.parameters().stream()).toList())
            .flatMap(List::stream)
            .anyMatch(
                each ->
                    each instanceof ClassNode
                        ? path.nearest(each, use.type()).isPresent()
                        : path.isOn(each, use.type()));
    if (!isKept) {
      boolean isScheduled = use.type().equals(Features.SCHEDULED);
      boolean isEntry = isScheduled || Cdi.OBSERVES.contains(use.type());
      String effect =
          isScheduled
              ? "Spring never runs"
              : isEntry ? "No event reaches" : "No interceptor runs for";
      overrides.stream()
          .filter(each -> path.isOwn(each) && (!isEntry || doesSomething(each, app)))
          .forEach(
              each ->
                  verdicts.add(
                      dropped(
                          use,
                          "%s this method, since %s is not inherited by an override. Repeat it here."
                              .formatted(effect, use.name()),
                          each)));
    }
  }

  /** Judges the resource methods whose override has some annotations of JAX-RS, but no verb. */
  private static void judgeEndpoints(Application app, List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    for (Use use : Containers.JERSEY.isOn(path) ? path.uses(Rest.HTTP_METHOD) : List.<Use>of()) {
      for (ClassNode type :
          path.concrete(use.owner()).stream()
              .filter(each -> path.isOwn(each) && !path.isTest(each))
              // A client or a stub may implement the same interface.
              .filter(each -> path.isOn(each, Rest.PATH) || Rest.of(app).isRegistered(each).isYes())
              .toList()) {
        Optional.ofNullable(use.member())
            .flatMap(method -> Types.implementation(type, method, path))
            .flatMap(Rest.of(app)::definition)
            .filter(each -> !path.isOn(each, Names.join(Rest.HTTP_METHOD, Rest.PATH)))
            .map(
                each ->
                    dropped(
                        use,
                        "No request reaches this method, since an override with any annotation of JAX-RS, also on a parameter, inherits none. Repeat them all here, or none.",
                        each))
            .filter(each -> !verdicts.contains(each))
            .ifPresent(verdicts::add);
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
    List<ClassNode> heirs = InjectionPoints.of(app).having(method);
    boolean isCalled =
        app.code().callers(method).stream().anyMatch(call -> !call.isExact())
            || ApplicationWiring.of(app).isCalledByXml(method);
    if (heirs.isEmpty() || (isCalled && !Family.JUPITER.tests().contains(use.type()))) {
      return false;
    }
    Family family = Family.of(use.type()).orElse(null);
    if (family != null) {
      return method.stored().stream().noneMatch(each -> each.type().equals(API + "Disabled"))
          && path.hierarchy(method).stream()
              .flatMap(each -> each.stored().stream())
              .noneMatch(each -> Family.of(each.type()).orElse(family) != family)
          && !(FIXTURES.contains(use.type())
              && (Tests.of(app).runs(method.type(), family).isEmpty()
                  || Tests.of(app).isTest(method, family)));
    }
    // Guice and Weld do not see that a method overrides one with a type variable.
    boolean isStandard = InjectionPoints.INJECT.contains(use.type());
    if (use.owner().is(Modifier.INTERFACE)
        ? !isStandard || method.parameterCount() == 0
        : path.nearest(method, GUICE_INJECT).isPresent()
            || (isStandard
                && !((MemberNode) use.element())
                    .parameterTypes()
                    .equals(method.parameterTypes()))) {
      return false;
    }
    if (path.isOn(method, InjectionPoints.ANNOTATIONS) || Containers.worksAtBuildTime(path)) {
      return false;
    }
    // Spring calls the overridden life-cycle method, and so runs the override.
    return INJECTING.contains(use.type())
        ? Containers.isAnyFor(method.type(), path)
        : heirs.stream().anyMatch(Cdi.of(app)::isMeantAsBean);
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
