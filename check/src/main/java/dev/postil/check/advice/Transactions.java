package dev.postil.check.advice;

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

  private static final List<String> TEMPLATES =
      Names.in(
          S + "transaction.", "support.TransactionOperations", "reactive.TransactionalOperator");

  /**
   * The annotations, and the types or packages, of the methods that are called with no transaction.
   */
  private static final List<String> STARTS =
      Names.join(
          Names.in(
              S,
              "web.bind.annotation.RequestMapping",
              "scheduling.annotation.Scheduled",
              "context.annotation.Bean"),
          Names.standard("annotation.PostConstruct", "annotation.PreDestroy"));

  private static final List<String> STARTING_TYPES =
      Names.join(
          Names.in(
              S,
              "boot.CommandLineRunner",
              "boot.ApplicationRunner",
              "beans.factory.InitializingBean",
              "beans.factory.SmartInitializingSingleton",
              "web.servlet.",
              "web.filter.",
              "web.socket."),
          Names.standard("servlet."),
          List.of("org.quartz.", S + "scheduling.quartz."));

  private final Application app;
  private final ClassPath path;
  private final Map<ElementNode, Set<State>> states = new HashMap<>();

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
    Instruction lambda = instruction.lambda();
    if (lambda != null) {
      Set<State> all = EnumSet.noneOf(State.class);
      List<Instruction> takers =
          lambda.consumers().stream().filter(each -> each.kind() != Instruction.Kind.CAST).toList();
      takers.forEach(
          taker ->
              all.addAll(taker.receiver().origins().contains(lambda) ? at(taker) : givenTo(taker)));
      return all;
    }
    boolean byHand =
        instruction.body().instructions().stream()
            .anyMatch(
                each ->
                    each.owner().endsWith("Transaction")
                        || each.name().matches("getTransaction|beginTransaction"));
    return byHand || byPointcut ? EnumSet.of(State.UNKNOWN) : in(instruction.element());
  }

  /** Whether an instruction is in a lambda that is handed to another thread. */
  public boolean isInOtherThread(Instruction instruction) {
    Instruction lambda = instruction.lambda();
    return lambda != null
        && (lambda.consumers().stream().anyMatch(Transactions::startsThread)
            || isInOtherThread(lambda));
  }

  private static boolean startsThread(Instruction taker) {
    return Types.isA(taker.ownerType(), "java.util.concurrent.Executor", "java.lang.Thread")
        || (taker.owner().equals("java.util.concurrent.CompletableFuture")
            && taker.name().endsWith("Async"));
  }

  private Set<State> givenTo(Instruction taker) {
    if (Types.isA(taker.ownerType(), TEMPLATES)) {
      return EnumSet.of(State.WITH);
    }
    if (startsThread(taker)) {
      return EnumSet.of(State.WITHOUT);
    }
    // Collections, streams and optionals run a lambda where they stand.
    boolean inPlace =
        taker.kind() == Instruction.Kind.CALL
            && (taker.owner().startsWith("java.util.")
                || taker.owner().startsWith("kotlin.collections.")
                || taker.owner().equals("java.lang.Iterable"))
            && !taker.name().matches("add|put|offer|push|set");
    return inPlace ? at(taker) : EnumSet.of(State.UNKNOWN);
  }

  /** The states in which a method's body may run. */
  public Set<State> in(ElementNode element) {
    Set<State> known = states.get(element);
    if (known == null) {
      states.put(element, Set.of());
      known = element instanceof MemberNode method ? find(method) : EnumSet.of(State.UNKNOWN);
      states.put(element, known);
    }
    return known;
  }

  private Set<State> find(MemberNode method) {
    boolean atStartUp = isCalledOnTarget(method);
    Set<State> advised =
        atStartUp || method.is(Modifier.PRIVATE | Modifier.STATIC) ? Set.of() : advised(method);
    if (!advised.isEmpty()) {
      return advised;
    }
    Set<State> all = EnumSet.noneOf(State.class);
    List<Instruction> callers =
        (method.name().equals("<init>")
                ? app.code().creations(method.type())
                : app.code().callers(method))
            .stream().filter(call -> !Beans.of(app).isAmongTests(call.element().type())).toList();
    callers.forEach(call -> all.addAll(at(call)));
    // A bean that is a Runnable is called like any other; a mere object is a callback.
    boolean isOfBean = !Beans.of(app).having(method.type()).isEmpty();
    List<ClassNode> libraryTypes =
        path.hierarchy(method).stream()
            .filter(
                each -> !path.isOwn(each) && !(isOfBean && each.type().name().startsWith("java.")))
            .map(ElementNode::type)
            .toList();
    if (atStartUp
        || path.nearest(method, STARTS).isPresent()
        || libraryTypes.stream()
            .anyMatch(type -> STARTING_TYPES.stream().anyMatch(type.name()::startsWith))
        || receivesMessages(method)) {
      all.add(State.WITHOUT);
    } else if (libraryTypes.stream()
        .anyMatch(type -> type.name().startsWith(S + "transaction.support.TransactionCallback"))) {
      all.add(State.WITH);
    } else if (!libraryTypes.isEmpty() || (callers.isEmpty() && isListener(method))) {
      all.add(listensToStartUp(method) ? State.WITHOUT : State.UNKNOWN);
    } else if (callers.isEmpty() && !method.is(Modifier.PRIVATE)) {
      all.add(State.NO_CALLER);
    }
    return all;
  }

  /** Whether Spring calls a method on the bean itself, before its proxy exists. */
  public boolean isCalledOnTarget(MemberNode method) {
    return path.isOn(method, Names.standard("annotation.PostConstruct"))
        || (method.name().equals("afterPropertiesSet")
            && Types.isA(method.type(), S + "beans.factory.InitializingBean"))
        || (method.name().equals("<init>") && !Beans.of(app).having(method.type()).isEmpty());
  }

  /** The states that the proxies of the method's beans give it, whatever its caller has. */
  private Set<State> advised(MemberNode method) {
    Set<State> all = EnumSet.noneOf(State.class);
    for (Bean bean : Beans.of(app).having(method.type())) {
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
      } else if (advice.stream().anyMatch(each -> each.use().type().endsWith(".Async"))) {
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
