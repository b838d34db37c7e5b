package dev.postil.check.rules.spring;

import dev.postil.check.beans.Bean;
import dev.postil.check.beans.Beans;
import dev.postil.check.beans.Injection;
import dev.postil.check.code.Instruction;
import dev.postil.check.injection.InjectionPoints;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.IndexedElement;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A class has injection points, and its instances are made by something that does not inject. */
@RuleInfo(
    id = "foreign-instance",
    summary = "Another framework makes the object, and injects nothing")
final class ForeignInstance implements Rule<Application> {
  private static final String S = "org.springframework.";

  /** The calls by which code has a container inject an object that it did not make. */
  private static final List<String> INJECT_BY_HAND =
      List.of(
          "autowireBean",
          "autowireBeanProperties",
          "configureBean",
          "injectMembers",
          "processInjection",
          "processInjectionBasedOnCurrentContext",
          "processInjectionBasedOnServletContext");

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    if (Beans.of(app).containers().isEmpty()) {
      return;
    }
    Set<Verdict> found = new LinkedHashSet<>();
    ForeignMakers.of(app)
        .forEach(
            (type, maker) -> {
              for (Use point : Injection.points(type, path)) {
                // A server injects its own parts by the standard annotations.
                if ((Injection.OF_SPRING.contains(point.type()) || !path.isInWar(type))
                    && !mayBeInjected(type, app)
                    && !isSetByCode((MemberNode) point.element(), app)) {
                  judge(point, type, maker, app).ifPresent(found::add);
                }
              }
            });
    verdicts.addAll(found);
  }

  private static Optional<Verdict> judge(Use point, ClassNode type, String maker, Application app) {
    List<Bean> beans = Beans.of(app).having(point.owner());
    String cause =
        "%s does nothing, so nothing is injected. %s makes this object, not Spring."
            .formatted(point.name(), maker);
    if (beans.isEmpty()) {
      return Optional.of(point.dead(cause + " Pass the value in from a bean."));
    }
    if (point.element().kind() != IndexedElement.Kind.FIELD
        || beans.stream().noneMatch(bean -> bean.type().equals(type))) {
      return Optional.empty();
    }
    return Optional.of(
        beans.stream().allMatch(bean -> isUnused(bean, app))
            ? point.dead(
                cause
                    + " The bean of the same class is another object, which nothing uses. Pass the value in from a bean.")
            : point.unknown(
                "Spring injects the bean, but not the objects of its class that others make"));
  }

  /** Whether nothing calls a bean, has it injected or asks for it. */
  private static boolean isUnused(Bean bean, Application app) {
    ClassPath path = app.classPath();
    ClassNode type = bean.type();
    return bean.definition().equals(type)
        && bean.presence().isCertain()
        && bean.container().xmlElements().findAny().isEmpty()
        && type.selfAndSupertypes().stream()
            .allMatch(
                each ->
                    (path.isOwn(each) && !each.is(Modifier.INTERFACE))
                        || each.name()
                            .matches(
                                "java\\.(lang|io)\\.(Object|Serializable|Cloneable|Comparable)")
                        || each.name().equals(S + "context.annotation.Condition"))
        && Types.methods(type).stream()
            .flatMap(method -> method.stored().stream())
            .noneMatch(
                each ->
                    each.type().startsWith(S) || InjectionPoints.LIFECYCLE.contains(each.type()))
        && Stream.concat(
                app.code().inClassesNaming(type.name()), app.code().inClassesNaming(bean.name()))
            .noneMatch(call -> mayAskFor(type, call, path))
        && path.uses(S + "beans.factory.annotation.Lookup").stream()
            .noneMatch(lookup -> Types.isA(type, Types.typeOf(lookup.element()).name()))
        && bean.container().beans().stream()
            .filter(other -> path.isOwn(other.definition()))
            .flatMap(other -> Injection.places(other, path))
            .flatMap(place -> Types.classesIn(Types.genericType(place)).stream())
            .noneMatch(name -> path.isOwn(path.type(name)) && Types.isA(type, name));
  }

  /** Whether a call gets a bean from Spring, or gives its class to an own helper that may. */
  private static boolean mayAskFor(ClassNode type, Instruction call, ClassPath path) {
    return call.name().startsWith("getBean")
        || (call.target().filter(path::isOwn).isPresent()
            && call.arguments().stream()
                .anyMatch(each -> each.classLiterals().contains(type.name())));
  }

  /** Whether the application's code gives a member its value, other than by a constructor. */
  private static boolean isSetByCode(MemberNode member, Application app) {
    Stream<Instruction> sets =
        member.isExecutable()
            ? app.code().callers(member).stream()
            : app.code().accesses(member, Instruction.Kind.WRITE).stream()
                .flatMap(
                    write ->
                        write.receiver().isThis() && write.element() instanceof MemberNode setter
                            ? app.code().callers(setter).stream()
                            : Stream.of(write));
    return sets.anyMatch(
        each ->
            !each.name().equals("<init>") && !Beans.of(app).isAmongTests(each.element().type()));
  }

  private static boolean mayBeInjected(ClassNode type, Application app) {
    return Injection.mayInjectItself(type, app)
        || Beans.of(app).containers().stream().anyMatch(each -> each.openingFor(type).isPresent())
        || INJECT_BY_HAND.stream()
            .flatMap(name -> app.code().calls(name).stream())
            .filter(call -> !call.arguments().isEmpty())
            .map(call -> call.body().typesOf(call.arguments().get(0)))
            .anyMatch(
                types ->
                    types.isEmpty()
                        || types.stream().anyMatch(each -> Types.isA(type, each.name())));
  }
}
