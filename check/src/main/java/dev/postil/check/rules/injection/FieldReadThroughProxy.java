package dev.postil.check.rules.injection;

import dev.postil.check.code.Body;
import dev.postil.check.code.Callees;
import dev.postil.check.code.Instruction;
import dev.postil.check.code.Origin;
import dev.postil.check.code.Value;
import dev.postil.check.injection.Cdi;
import dev.postil.check.injection.InjectionPoints;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.tests.Mocks;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.ParameterNode;
import java.util.List;

@RuleInfo(
    id = "field-read-through-proxy",
    summary = "An injected field is read on a CDI client proxy",
    needsWholePath = false)
final class FieldReadThroughProxy implements Rule<Application> {
  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    for (ClassNode type :
        InjectionPoints.of(app)
            .classesWith(Names.join(InjectionPoints.ANNOTATIONS, InjectionPoints.POST_CONSTRUCT))) {
      if (!Cdi.isFor(type, path) || !isAlwaysProxied(type, app)) {
        continue;
      }
      InjectionPoints.of(app)
          .filledFields(type)
          .forEach(
              (field, use) -> {
                for (Instruction read : app.code().accesses(field, Instruction.Kind.READ)) {
                  if (read.owner().equals(type.name())
                      && isInjected(read.receiver(), read.body(), app, 0)) {
                    verdicts.add(
                        use.dead(
                                "This reads a field of a client proxy, where it is null: CDI reaches a bean with a normal scope through a proxy that forwards only calls. Read it through a method.")
                            .at(read.element(), read.line())
                            .withSubject(Names.of(field))
                            .withDetail(Names.of(field)));
                  }
                }
              });
    }
  }

  /**
   * Whether every bean of a type has a client proxy. A producer or a subclass may supply an object
   * with another scope.
   */
  private static boolean isAlwaysProxied(ClassNode type, Application app) {
    ClassPath path = app.classPath();
    return path.concrete(type).stream().allMatch(Cdi.of(app)::hasNormalScope)
        && path.uses(Cdi.PRODUCES).stream()
            .noneMatch(each -> Types.isA(Types.typeOf(each.element()), type.name()));
  }

  /** Whether a value comes from the container on every path. */
  private static boolean isInjected(Value value, Body body, Application app, int depth) {
    return depth < 4
        && !value.origins().isEmpty()
        && value.origins().stream().allMatch(origin -> isInjected(origin, body, app, depth));
  }

  private static boolean isInjected(Origin origin, Body body, Application app, int depth) {
    ClassPath path = app.classPath();
    if (origin instanceof Origin.Parameter parameter
        && body.element() instanceof MemberNode method) {
      ParameterNode point = method.parameters().get(parameter.index());
      // The container injects the parameters of a producer, and those beside an observer's event.
      boolean isCalledBack =
          path.isOn(method, Cdi.PRODUCES)
              || method.parameters().stream()
                  .anyMatch(each -> !each.equals(point) && path.isOn(each, Cdi.OBSERVES));
      return (isPoint(method, path) || isCalledBack) && !isNew(point, path);
    }
    if (!(origin instanceof Instruction source)) {
      return false;
    }
    if (source.kind() == Instruction.Kind.CALL) {
      List<Instruction> results = Callees.returns(source, app.code(), path);
      return results.isEmpty()
          ? isLookUp(source)
          : results.stream()
              .allMatch(each -> isInjected(each.arguments().get(0), each.body(), app, depth + 1));
    }
    MemberNode field = source.kind() == Instruction.Kind.READ ? source.target().orElse(null) : null;
    if (field == null || isNew(field, path)) {
      return false;
    }
    List<Instruction> writes =
        app.code().accesses(field, Instruction.Kind.WRITE).stream()
            .filter(
                write -> !InjectionPoints.writesNull(write) && !path.isTest(write.element().type()))
            .toList();
    return (isPoint(field, path) || !writes.isEmpty())
        && writes.stream()
            .allMatch(write -> isInjected(write.arguments().get(0), write.body(), app, depth + 1));
  }

  /** Whether a call gives a bean of a {@code Provider}, also through its iterator. */
  private static boolean isLookUp(Instruction call) {
    return switch (call.name()) {
      case "get", "iterator" ->
          Types.isA(
              call.ownerType(), Names.standard("inject.Provider", "enterprise.inject.Instance"));
      case "next" ->
          call.receiver()
              .only(Instruction.Kind.CALL)
              .filter(each -> each.name().equals("iterator") && isLookUp(each))
              .isPresent();
      default -> false;
    };
  }

  private static boolean isPoint(MemberNode member, ClassPath path) {
    return path.isOn(member, Names.standard("inject.Inject")) && !path.isOn(member, Mocks.ALL);
  }

  private static boolean isNew(ElementNode point, ClassPath path) {
    return path.isOn(point, Names.standard("enterprise.inject.New"));
  }
}
