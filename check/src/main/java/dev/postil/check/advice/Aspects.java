package dev.postil.check.advice;

import dev.postil.check.beans.Bean;
import dev.postil.check.beans.Container;
import dev.postil.check.code.Instruction;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The advice of the application's own aspects. */
public final class Aspects {
  private static final String ASPECTJ = "org.aspectj.lang.annotation.";
  public static final String ASPECT = ASPECTJ + "Aspect";
  public static final List<String> KINDS =
      Names.in(ASPECTJ, "Around", "Before", "After", "AfterReturning", "AfterThrowing");

  /** An advice method with its annotation. */
  public record Advice(Use use, MemberNode method, Pointcut pointcut) {}

  /** A method of a bean that an advice applies to, or may. */
  public record JoinPoint(Bean bean, MemberNode method, Answer matches) {}

  private final Application app;
  private final ClassPath path;
  private final List<Advice> all = new ArrayList<>();
  private final Map<ClassNode, List<MemberNode>> methods = new HashMap<>();

  private Aspects(Application app) {
    this.app = app;
    this.path = app.classPath();
    for (Use use : path.uses(KINDS)) {
      if (use.element() instanceof MemberNode method) {
        all.add(new Advice(use, method, new Pointcut(use, method, app)));
      }
    }
  }

  public static Aspects of(Application app) {
    return app.model(Aspects.class, Aspects::new);
  }

  public List<Advice> all() {
    return all;
  }

  /** The advice whose pointcut seeks an annotation, on methods or on classes. */
  public List<Advice> seeking(String annotation) {
    return all.stream()
        .filter(
            each ->
                each.pointcut().methodAnnotations().contains(annotation)
                    || each.pointcut().classAnnotations().contains(annotation))
        .toList();
  }

  /** Whether a container takes an advice's class for an aspect. It goes by the declared type. */
  public Answer isAspectIn(Advice advice, Container container) {
    ClassNode aspect = advice.method().type();
    return Answer.best(
        container.beansOf(aspect).stream()
            .filter(bean -> path.nearest(Types.typeOf(bean.definition()), ASPECT).isPresent())
            .map(Bean::described),
        Answer.no(Names.of(aspect) + " is no bean with @Aspect"));
  }

  /** The methods of the own beans that a proxy could advise and the pointcut does not rule out. */
  public Stream<JoinPoint> joinPoints(Advice advice, Container container) {
    return container.beans().stream()
        .filter(bean -> path.isOwn(bean.type()) && !path.isOn(bean.type(), ASPECT))
        .flatMap(
            bean ->
                advisable(bean.type()).stream()
                    .map(
                        method ->
                            new JoinPoint(bean, method, advice.pointcut().matches(bean, method))))
        .filter(each -> !each.matches().isNo());
  }

  /** The methods that a proxy of a class can override. */
  public List<MemberNode> advisable(ClassNode type) {
    return methods.computeIfAbsent(
        type,
        absent ->
            Types.methods(type).stream()
                .filter(method -> !method.is(Modifier.PRIVATE | Modifier.STATIC | Modifier.FINAL))
                .toList());
  }

  /**
   * Whether own code reads an annotation by reflection, other than to serve an advice: in an
   * aspect, or in a class that is handed join points.
   */
  public boolean isReadElsewhere(String annotation) {
    return app.code()
        .inClassesNaming(annotation)
        .filter(
            each ->
                each.owner().equals(annotation)
                    ? each.kind() == Instruction.Kind.INSTANCE_OF
                    : each.operands().stream()
                        .anyMatch(value -> value.classLiterals().contains(annotation)))
        .filter(
            each ->
                seeking(annotation).stream()
                    .noneMatch(advice -> advice.method().equals(each.element())))
        .map(each -> each.element().type())
        .distinct()
        .anyMatch(reader -> !path.isTest(reader) && !servesOnly(annotation, reader));
  }

  private boolean servesOnly(String annotation, ClassNode reader) {
    return path.isOn(reader, ASPECT)
        ? all.stream()
            .filter(each -> each.method().type().equals(reader))
            .allMatch(seeking(annotation)::contains)
        : takesJoinPoints(reader);
  }

  private static boolean takesJoinPoints(ClassNode type) {
    return type.members().stream()
        .flatMap(member -> member.parameterTypes().stream())
        .anyMatch(parameter -> parameter.startsWith("org.aspectj.lang."));
  }
}
