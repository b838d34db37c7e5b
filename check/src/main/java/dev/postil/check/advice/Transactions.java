package dev.postil.check.advice;

import dev.postil.check.advice.Callbacks.Runner;
import dev.postil.check.beans.Bean;
import dev.postil.check.beans.Beans;
import dev.postil.check.code.Instruction;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Whether code runs in a transaction, found by following its callers in the application. */
public final class Transactions {
  private static final String S = "org.springframework.";

  /** How one path reaches the code. */
  public enum State {
    /** In a transaction. */
    WITH,
    /** From a start that has none: a request, a job, a runner, another thread, a suspension. */
    WITHOUT,
    /** From a method with no transaction that no own code calls. */
    NO_CALLER,
    /** Through a callback or a library that may or may not have one. */
    UNKNOWN
  }

  /**
   * The annotations, and the types or packages, of the methods that are called with no transaction.
   */
  private static final List<String> STARTS =
      Names.in(
          S,
          "web.bind.annotation.RequestMapping",
          "scheduling.annotation.Scheduled",
          "context.annotation.Bean");

  private static final List<String> STARTING_TYPES =
      Names.join(
          Names.in(
              S,
              "boot.CommandLineRunner",
              "boot.ApplicationRunner",
              "context.Lifecycle",
              "beans.factory.SmartInitializingSingleton",
              "web.servlet.",
              "web.filter.",
              "web.socket."),
          Names.standard("servlet."),
          List.of("org.quartz.", S + "scheduling.quartz."));

  /** A method as it runs on the objects of one class, or with null on any. */
  private record Run(MemberNode method, @Nullable ClassNode self) {}

  private final Application app;
  private final ClassPath path;
  private final Map<Run, Set<State>> states = new HashMap<>();

  /** Whether XML or code applies transactions by a pointcut, and so to any method. */
  private final boolean byPointcut;

  private Transactions(Application app) {
    this.app = app;
    this.path = app.classPath();
    this.byPointcut =
        Beans.of(app).containers().stream().anyMatch(each -> !each.elements("tx:advice").isEmpty())
            || path.references()
                .any(S + "transaction.interceptor.TransactionInterceptor", path::isOwn);
  }

  public static Transactions of(Application app) {
    return app.model(Transactions.class, Transactions::new);
  }

  /**
   * The states in which an instruction may run. There are none if only tests or a cycle reach it.
   */
  public Set<State> at(Instruction instruction) {
    return at(instruction, null);
  }

  /**
   * As {@link #at(Instruction)}, in a method that runs on a bean of one of its class's subclasses.
   */
  public Set<State> at(Instruction instruction, @Nullable ClassNode self) {
    Instruction lambda = instruction.lambda();
    return lambda != null && isStart(lambda.ownerType())
        ? EnumSet.of(State.WITHOUT)
        : under(Callbacks.of(app).around(instruction), instruction, self);
  }

  /** The states of a callback that these runners are given in the method of an instruction. */
  private Set<State> under(
      List<Runner> runners, Instruction instruction, @Nullable ClassNode self) {
    if (runners.isEmpty()) {
      return instruction.element() instanceof MemberNode method && !mayBeStartedUnseen(instruction)
          ? in(new Run(method, self != null && Types.isA(self, method.type().name()) ? self : null))
          : EnumSet.of(State.UNKNOWN);
    }
    return EnumSet.of(
        switch (runners.get(0)) {
          case OTHER_THREAD -> State.WITHOUT;
          case UNKNOWN -> State.UNKNOWN;
          default -> State.WITH;
        });
  }

  /** Whether a pointcut, or code in an instruction's method, may start a transaction for it. */
  public boolean mayBeStartedUnseen(Instruction instruction) {
    return byPointcut
        || instruction.body().instructions().stream()
            .anyMatch(
                each ->
                    each.owner().endsWith("Transaction")
                        || each.name().matches("getTransaction|beginTransaction"));
  }

  private static boolean isStart(ClassNode type) {
    return STARTING_TYPES.stream().anyMatch(type.name()::startsWith);
  }

  /** The states in which a method's body may run. */
  private Set<State> in(Run run) {
    Set<State> known = states.get(run);
    if (known == null) {
      states.put(run, Set.of());
      known = find(run.method(), run.self());
      states.put(run, known);
    }
    return known;
  }

  private Set<State> find(MemberNode method, @Nullable ClassNode self) {
    boolean atStartUp = Targets.of(app).isLifecycle(method);
    Set<State> advised =
        atStartUp || method.is(Modifier.PRIVATE | Modifier.STATIC)
            ? Set.of()
            : advised(method, self);
    if (!advised.isEmpty()) {
      return advised;
    }
    // A bean that is a Runnable is called like any other; a mere object is a callback.
    boolean isOfBean = !Beans.of(app).having(method.type()).isEmpty();
    List<ClassNode> libraryTypes =
        path.hierarchy(method).stream()
            .filter(
                each -> !path.isOwn(each) && !(isOfBean && each.type().name().startsWith("java.")))
            .map(ElementNode::type)
            .toList();
    // A call of Runnable.run() may run any Runnable, and so tells nothing of this one.
    List<Instruction> callers =
        (method.name().equals("<init>")
                ? app.code().creations(method.type())
                : app.code().callers(method))
            .stream()
                .filter(call -> !Beans.of(app).isAmongTests(call.element().type()))
                .filter(call -> isOfBean || path.isOwn(call.ownerType()))
                .filter(call -> self == null || Targets.mayBeOn(call, self))
                .toList();
    Set<State> all = EnumSet.noneOf(State.class);
    callers.forEach(call -> all.addAll(at(call, call.receiver().isThis() ? self : null)));
    if (atStartUp
        || path.nearest(method, STARTS).isPresent()
        || libraryTypes.stream().anyMatch(Transactions::isStart)
        || receivesMessages(method)) {
      all.add(State.WITHOUT);
    } else if (libraryTypes.stream()
        .anyMatch(type -> type.name().startsWith(S + "transaction.support.TransactionCallback"))) {
      all.add(State.WITH);
    } else if (!libraryTypes.isEmpty() && !isOfBean && isCallback(method.type())) {
      app.code()
          .creations(method.type())
          .forEach(made -> all.addAll(under(Callbacks.of(app).ofObject(made), made, null)));
    } else if (!libraryTypes.isEmpty() || (callers.isEmpty() && isListener(method))) {
      all.add(listensToStartUp(method) ? State.WITHOUT : State.UNKNOWN);
    } else if (callers.isEmpty() && !method.is(Modifier.PRIVATE)) {
      all.add(State.NO_CALLER);
    }
    return all;
  }

  /** Whether a class is an inner one that own code makes, and so one to follow like a lambda. */
  private boolean isCallback(ClassNode type) {
    return Types.around(type).isPresent() && !app.code().creations(type).isEmpty();
  }

  /** The states that the proxies of the method's beans give it, whatever its caller has. */
  private Set<State> advised(MemberNode method, @Nullable ClassNode self) {
    Set<State> all = EnumSet.noneOf(State.class);
    for (Bean bean : Beans.of(app).having(self == null ? method.type() : self)) {
      List<Advisors.Advice> advice = Advisors.of(app).on(bean.type(), method);
      String propagation =
          advice.stream()
              .filter(Advisors.Advice::isTransactional)
              .findFirst()
              .map(Advisors.Advice::propagation)
              .orElse("SUPPORTS");
      if (propagation.equals("NOT_SUPPORTED") || propagation.equals("NEVER")) {
        all.add(State.WITHOUT);
      } else if (!propagation.equals("SUPPORTS")) {
        all.add(State.WITH);
      } else if (advice.stream().anyMatch(Advisors.Advice::isAsync)) {
        all.add(State.WITHOUT);
      }
    }
    return all;
  }

  /**
   * Whether a method is a message listener that runs with no transaction. A listener's container
   * starts a transaction only if it is given a manager.
   */
  private boolean receivesMessages(MemberNode method) {
    return path.isOn(method, S + "messaging.handler.annotation.MessageMapping")
        && Stream.of("setTransactionManager", "setKafkaAwareTransactionManager")
            .allMatch(name -> app.code().calls(name).isEmpty());
  }

  private static boolean isListener(MemberNode method) {
    return method.stored().stream().anyMatch(each -> each.type().matches(".*(Listener|Handler)"));
  }

  private boolean listensToStartUp(MemberNode method) {
    return Stream.concat(
            method.parameterTypes().stream(),
            path.on(method, S + "context.event.EventListener").stream()
                .flatMap(use -> use.strings("value", "classes").stream()))
        .anyMatch(
            type ->
                type.startsWith(S + "boot.context.event.")
                    || type.startsWith(S + "context.event.Context"));
  }
}
