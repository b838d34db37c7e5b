package dev.postil.check.advice;

import dev.postil.check.beans.Bean;
import dev.postil.check.beans.Beans;
import dev.postil.check.beans.Injection;
import dev.postil.check.code.Flow;
import dev.postil.check.code.Instruction;
import dev.postil.check.code.Origin;
import dev.postil.check.code.Value;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Tells the code that works on a bean itself, the target, from that which works on its proxy. */
public final class Targets {
  private static final String S = "org.springframework.";

  private static final List<String> CALLED_BY_SPRING =
      Names.join(
          Injection.ANNOTATIONS,
          Names.standard("annotation.PostConstruct", "annotation.PreDestroy"));

  private static final Map<String, String> CALLBACKS =
      Map.of(
          "afterPropertiesSet", S + "beans.factory.InitializingBean",
          "destroy", S + "beans.factory.DisposableBean",
          "setBeanFactory", S + "beans.factory.BeanFactoryAware",
          "setEnvironment", S + "context.EnvironmentAware",
          "setApplicationContext", S + "context.ApplicationContextAware");

  private final Application app;
  private final ClassPath path;
  private final Map<ClassNode, List<Instruction>> calls = new HashMap<>();

  private Targets(Application app) {
    this.app = app;
    this.path = app.classPath();
  }

  public static Targets of(Application app) {
    return app.model(Targets.class, Targets::new);
  }

  /** Whether Spring calls a method on the target, to set a bean up or to close it. */
  public boolean isLifecycle(MemberNode method) {
    List<Bean> beans = Beans.of(app).having(method.type());
    return path.isOn(method, CALLED_BY_SPRING)
        || Types.isA(method.type(), CALLBACKS.getOrDefault(method.name(), ""))
        || (method.name().equals("<init>") && !beans.isEmpty())
        || app.wiring().isCalledByXml(method)
        || (method.parameterCount() == 0
            && beans.stream()
                .flatMap(bean -> path.on(bean.definition(), Beans.BEAN).stream())
                .anyMatch(
                    use -> use.strings("initMethod", "destroyMethod").contains(method.name())));
  }

  /**
   * The calls whose receiver is {@code this} of a class: in its own methods, and wherever it hands
   * {@code this} on, as to an inner class, a helper, a static field or a registry.
   */
  public List<Instruction> callsOnThis(ClassNode type) {
    return calls.computeIfAbsent(type, this::findCalls);
  }

  private List<Instruction> findCalls(ClassNode type) {
    Flow flow = new Flow(app.code(), path, null);
    app.code().bodies(type).forEach(body -> flow.from(body, new Origin.This()));
    // Kotlin makes a class of a reference such as ::save.
    Stream<Instruction> byReference =
        app.code()
            .instructions(type)
            .filter(
                made ->
                    made.kind() == Instruction.Kind.NEW
                        && Types.isA(made.ownerType(), "kotlin.jvm.internal.CallableReference")
                        && made.arguments().stream().anyMatch(Value::isThis))
            .flatMap(made -> app.code().instructions(made.ownerType()));
    return Stream.of(
            app.code().instructions(type).filter(call -> call.receiver().isThis()),
            flow.uses().stream().filter(call -> isHandedOn(call.receiver(), new HashSet<>())),
            byReference)
        .flatMap(each -> each)
        .filter(call -> call.kind() == Instruction.Kind.CALL)

        // Kotlin resumes a suspended function by calling it again from such a class.
        .filter(
            call ->
                !Types.isA(call.element().type(), "kotlin.coroutines.jvm.internal.ContinuationImpl")
                    || Types.isA(call.element().type(), "kotlin.jvm.internal.FunctionBase"))
        .distinct()
        .toList();
  }

  /**
   * Whether a value that {@code this} may reach has no other source. A field that starts as {@code
   * this} may be given the proxy later.
   */
  private boolean isHandedOn(Value value, Set<Value> seen) {
    if (value.origins().size() != 1 || !seen.add(value)) {
      return false;
    }
    Instruction source = value.sources().stream().findFirst().orElse(null);
    if (source == null) {
      return true;
    }
    MemberNode member = source.target().orElse(null);
    if (member == null || !path.isOwn(member)) {
      return source.owner().startsWith("java.util.") && !source.name().equals("orElse");
    }
    List<Value> given =
        member.isExecutable()
            ? app.code().body(member).results(null)
            : app.code().accesses(member, Instruction.Kind.WRITE).stream()
                .map(write -> write.arguments().get(0))
                .filter(each -> !each.isConstant())
                .toList();
    // A proxy returns itself in the place of its target.
    return given.size() == 1
        && ((member.isExecutable() && given.get(0).isThis())
            ? source.receiver().isThis()
            : isHandedOn(given.get(0), seen));
  }

  /**
   * Whether {@code this} in a method is always the proxy. A class proxy runs a final method on
   * itself, and so the private methods that that one calls.
   */
  public boolean runsOnlyOnProxy(MemberNode method, Bean bean) {
    return Advisors.of(app).hasClassProxy(bean) && runsOnlyOnProxy(method, new HashSet<>());
  }

  private boolean runsOnlyOnProxy(MemberNode method, Set<MemberNode> seen) {
    if (!method.is(Modifier.FINAL | Modifier.PRIVATE) || isLifecycle(method)) {
      return false;
    }
    if (!seen.add(method)) {
      return true;
    }
    List<Instruction> callers = app.code().callers(method);
    return (!method.is(Modifier.PRIVATE) || !callers.isEmpty())
        && callers.stream()
            .allMatch(
                call ->
                    call.receiver().isThis()
                        ? call.element() instanceof MemberNode caller
                            && runsOnlyOnProxy(caller, seen)
                        : !method.is(Modifier.PRIVATE) && !passesBridge(call, method));
  }

  /** Whether a call may be on an object of a class, rather than on one of a sibling class. */
  public static boolean mayBeOn(Instruction call, ClassNode type) {
    return Types.isA(type, call.receiver().isThis() ? call.element().type().name() : call.owner());
  }

  /** Whether a call reaches a method through a bridge, which a proxy can override. */
  public static boolean passesBridge(Instruction call, MemberNode method) {
    return !call.descriptor().equals(method.descriptor());
  }
}
