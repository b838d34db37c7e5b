package dev.postil.check.rules.injection;

import dev.postil.check.advice.Advisors;
import dev.postil.check.advice.Switches;
import dev.postil.check.advice.Transactions;
import dev.postil.check.beans.Beans;
import dev.postil.check.beans.Injection;
import dev.postil.check.code.Flow;
import dev.postil.check.code.Instruction;
import dev.postil.check.injection.Cdi;
import dev.postil.check.injection.Containers;
import dev.postil.check.injection.Guice;
import dev.postil.check.injection.InjectionPoints;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.IndexedElement;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.check.framework.SpringFeatureAnnotation;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

@RuleInfo(id = "new-instance", summary = "An object is made with new, so no container prepares it")
final class NewInstance implements Rule<Application> {
  private static final String NOT_INJECTED =
      "This object is made with new and never given to the container, so what the container would fill stays null. Have the object injected, or pass it what it needs.";

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    Set<ClassNode> types =
        new LinkedHashSet<>(
            InjectionPoints.of(app)
                .classesWith(
                    Names.join(InjectionPoints.ANNOTATIONS, InjectionPoints.POST_CONSTRUCT)));
    List<String> intercepted = intercepted(app);
    Stream.concat(
            app.spring().annotations().stream().map(SpringFeatureAnnotation::name),
            intercepted.stream())
        .flatMap(each -> path.uses(each).stream())
        .map(Use::owner)
        .distinct()
        .forEach(each -> path.concrete(each).stream().filter(path::isOwn).forEach(types::add));
    if (!Beans.of(app).containers().isEmpty()) {
      // No source says new for a constant, so foreign-instance has the finding.
      types.removeIf(type -> Types.isA(type, "java.lang.Enum"));
    }
    for (ClassNode type : types) {
      for (Instruction creation : app.code().creations(type)) {
        if (!isInTest(creation, path) && !mayInjectItself(type, app)) {
          UnmanagedObjects.follow(creation, app)
              .ifPresent(
                  flow -> {
                    judgeFields(creation, flow, app, verdicts);
                    judgeMethods(creation, flow, intercepted, app, verdicts);
                  });
        }
      }
    }
  }

  /** The annotations for which CDI or Guice has an interceptor. */
  private static List<String> intercepted(Application app) {
    ClassPath path = app.classPath();
    List<String> found = new ArrayList<>();
    if (Containers.WELD.isOn(path) && !Containers.worksAtBuildTime(path)) {
      Cdi.of(app).bindingTypes().stream()
          .filter(each -> !Cdi.of(app).interceptors(each).isEmpty())
          .forEach(found::add);
    }
    if (Containers.GUICE.isOn(path)) {
      found.addAll(Guice.of(app).interceptedAnnotations().keySet());
    }
    return found;
  }

  private static boolean isInTest(Instruction creation, ClassPath path) {
    return Stream.iterate(
            creation.element().type(), Objects::nonNull, each -> Types.around(each).orElse(null))
        .limit(20)
        .anyMatch(path::isTest);
  }

  private static boolean mayInjectItself(ClassNode type, Application app) {
    return Types.missingSupertype(type).isPresent() || Injection.mayInjectItself(type, app);
  }

  private static void judgeFields(
      Instruction creation, Flow flow, Application app, List<Verdict> verdicts) {
    Set<MemberNode> read = new HashSet<>();
    Set<MemberNode> written = new HashSet<>();
    for (Instruction use : flow.uses()) {
      if (use.kind() == Instruction.Kind.READ) {
        use.target().ifPresent(read::add);
      } else if (use.kind() == Instruction.Kind.WRITE && !InjectionPoints.writesNull(use)) {
        use.target().ifPresent(written::add);
      }
    }
    boolean isProduced =
        flow.exits().stream().anyMatch(each -> each.kind() == Instruction.Kind.RETURN);
    // A server reads @Resource and @PostConstruct on its filters and servlets.
    boolean isServed =
        flow.exits().stream().anyMatch(each -> each.owner().endsWith("RegistrationBean"));
    InjectionPoints.of(app)
        .filledFields(creation.ownerType())
        .forEach(
            (field, use) -> {
              boolean isRead =
                  read.contains(field)
                      || (isProduced
                          && !app.code().accesses(field, Instruction.Kind.READ).isEmpty());
              if (isRead
                  && !(isServed && !Injection.OF_SPRING.contains(use.type()))
                  && !written.contains(field)
                  && !InjectionPoints.isOptional(use)
                  && !isSetByName(field, flow)) {
                verdicts.add(
                    use.dead(NOT_INJECTED)
                        .at(creation.element(), creation.line())
                        .withSubject(Names.of(field))
                        .withDetail(Names.of(field)));
              }
            });
  }

  private static void judgeMethods(
      Instruction creation,
      Flow flow,
      List<String> intercepted,
      Application app,
      List<Verdict> verdicts) {
    ClassNode type = creation.ownerType();
    for (MemberNode method : flow.methods()) {
      if (method.kind() != IndexedElement.Kind.METHOD
          || method.is(Modifier.PRIVATE | Modifier.STATIC)) {
        continue;
      }
      Map<Use, String> effects = new LinkedHashMap<>();
      app.classPath()
          .on(method, intercepted)
          .forEach(use -> effects.put(use, "no interceptor runs"));
      for (Advisors.Advice advice : Advisors.of(app).on(type, method)) {
        if (isLost(advice, method, type, flow, app)) {
          effects.put(advice.use(), advice.lostEffect());
        }
      }
      effects.forEach(
          (use, effect) ->
              verdicts.add(
                  use.dead(
                          "This object is made with new and never given to the container, so %s does nothing on it and %s. Have the object injected."
                              .formatted(use.name(), effect))
                      .at(creation.element(), creation.line())
                      .withSubject(Names.of(method))
                      .withDetail(Names.of(method))));
    }
  }

  /**
   * Whether a method loses anything with its advice. A method that would only join its caller's
   * transaction loses nothing.
   */
  private static boolean isLost(
      Advisors.Advice advice, MemberNode method, ClassNode type, Flow flow, Application app) {
    if (!app.classPath().isOwn(advice.use().element())
        || Beans.of(app).containers().stream()
            .noneMatch(each -> Switches.of(app).isOn(advice.annotation(), each).isYes())
        || app.spring().mayBeWoven(advice.feature(), type)
        || (advice.use().member() == null
            && app.code().body(method).instructions(Instruction.Kind.CALL).isEmpty())) {
      return false;
    }
    if (!advice.isTransactional() || advice.propagation().equals("REQUIRES_NEW")) {
      return true;
    }
    List<Instruction> calls =
        flow.uses().stream()
            .filter(
                each ->
                    each.kind() == Instruction.Kind.CALL
                        && app.code().dispatch(each, type).equals(Optional.of(method)))
            .toList();
    return Set.of("REQUIRED", "NESTED").contains(advice.propagation())
        && (calls.isEmpty()
            || calls.stream()
                .flatMap(call -> Transactions.of(app).at(call).stream())
                .anyMatch(
                    state ->
                        state == Transactions.State.WITHOUT
                            || state == Transactions.State.NO_CALLER));
  }

  /** Whether code that has the object asks reflection for the field. */
  private static boolean isSetByName(MemberNode field, Flow flow) {
    return flow.uses().stream()
        .map(Instruction::body)
        .distinct()
        .flatMap(body -> body.instructions().stream())
        .filter(each -> each.owner().equals("java.lang.Class"))
        .flatMap(each -> each.arguments().stream())
        .anyMatch(each -> each.constants(String.class).contains(field.name()));
  }
}
