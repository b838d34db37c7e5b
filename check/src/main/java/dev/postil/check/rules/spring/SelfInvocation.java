package dev.postil.check.rules.spring;

import dev.postil.check.advice.Advisors;
import dev.postil.check.advice.Advisors.Advice;
import dev.postil.check.advice.Aspects;
import dev.postil.check.advice.Callbacks;
import dev.postil.check.advice.Targets;
import dev.postil.check.advice.Transactions;
import dev.postil.check.advice.Transactions.State;
import dev.postil.check.beans.Bean;
import dev.postil.check.beans.Beans;
import dev.postil.check.code.Instruction;
import dev.postil.check.code.Value;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.check.framework.KnownFrameworks;
import dev.postil.index.check.framework.SpringFeature;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A bean calls an advised method of its own, and the caller does not give the same effect. */
@RuleInfo(
    id = "self-invocation",
    summary = "A call on this bypasses the proxy",
    needsWholePath = false)
final class SelfInvocation implements Rule<Application> {
  private static final String CACHE = "org.springframework.cache.annotation.";
  private static final String MEND =
      "Call it through another bean, or through an injected reference to this one.";

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    Set<Verdict> found = new LinkedHashSet<>();
    for (Bean bean : Beans.of(app).ownObjects()) {
      if (!Advisors.of(app).annotationsIn(bean.type()).isEmpty()) {
        bean.type().selfAndSupertypes().stream()
            .filter(path::isOwn)
            .flatMap(level -> Targets.of(app).callsOnThis(level).stream())
            .filter(call -> Targets.mayBeOn(call, bean.type()))
            .forEach(call -> judge(call, bean, app, found));
        judgeLifecycle(bean, app, found);
        judgeThreads(bean, app, found);
      }
    }
    verdicts.addAll(found);
  }

  private static void judge(Instruction call, Bean bean, Application app, Set<Verdict> verdicts) {
    MemberNode target = app.code().dispatch(call, bean.type()).orElse(null);
    if (target == null
        || target.is(Modifier.PRIVATE | Modifier.STATIC | Modifier.FINAL)
        || !(call.element() instanceof MemberNode caller)
        || (!caller.equals(target) && app.classPath().hierarchy(caller).contains(target))
        || Beans.of(app).isAmongTests(caller.type())) {
      return;
    }
    for (Advice advice : Advisors.of(app).on(bean.type(), target)) {
      if (!app.classPath().isOwn(advice.use().element())
          || !isApplied(advice, bean, target, app)
          || (call.receiver().isThis()
              && !call.isExact()
              && Targets.of(app).runsOnlyOnProxy(caller, bean))) {
        continue;
      }
      Answer harmless = isHarmless(call, target, advice, bean, app);
      String effect =
          harmless.isNo() && !harmless.because().isEmpty()
              ? harmless.because()
              : advice.lostEffect();
      if (harmless.isNo()) {
        String how =
            isWithin(caller.type(), bean)
                ? "from within its own bean"
                : "on the this that its bean handed on";
        verdicts.add(bypassed(advice, target, call, how, effect));
      } else if (harmless.isUnknown()) {
        verdicts.add(
            advice
                .use()
                .unknown(Names.of(caller) + " calls it past the proxy, and " + harmless.because()));
      }
    }
  }

  /** Whether a call that bypasses the proxy gets the advice's effect anyway. */
  private static Answer isHarmless(
      Instruction call, MemberNode target, Advice advice, Bean bean, Application app) {
    MemberNode caller = (MemberNode) call.element();
    if (caller.equals(target)) {
      // Only a cache is meant to serve each step of a recursion.
      return Answer.require(!advice.use().type().equals(CACHE + "Cacheable"), "");
    }
    boolean isOverload =
        caller.name().equals(target.name())
            && Advisors.of(app).on(bean.type(), caller).stream()
                .anyMatch(each -> each.use().annotation().equals(advice.use().annotation()));
    if (isOverload) {
      return Answer.YES;
    }
    return advice.isTransactional()
        ? joins(call, target, advice, bean, app)
        : isCovered(call, advice, bean, app, new HashSet<>());
  }

  private static boolean isWithin(ClassNode type, Bean bean) {
    return Types.isA(bean.type(), type.name())
        || Types.around(type)
            .filter(outer -> outer.name().length() < type.name().length() && isWithin(outer, bean))
            .isPresent();
  }

  private static boolean isApplied(Advice advice, Bean bean, MemberNode method, Application app) {
    return Advisors.of(app).isOn(advice, bean).isYes()
        && !app.spring().mayBeWoven(advice.feature(), bean.type())
        && (method.is(Modifier.PUBLIC)
            || !app.spring().advisesPublicOnly(advice.feature(), bean.type()));
  }

  /**
   * Whether the transaction at a call is the one that the callee asks for. A no names the effect.
   */
  private static Answer joins(
      Instruction call, MemberNode target, Advice advice, Bean bean, Application app) {
    Set<State> states =
        Transactions.of(app).at(call, call.receiver().isThis() ? bean.type() : null);
    Optional<Advice> callers =
        Advisors.of(app).transaction(bean.type(), (MemberNode) call.element());
    Answer unknown =
        states.contains(State.UNKNOWN)
            ? Answer.unknown("Postil cannot tell whether that has a transaction")
            : Answer.YES;
    boolean without = states.contains(State.WITHOUT) || states.contains(State.NO_CALLER);
    boolean ofClass = advice.use().element() instanceof ClassNode;
    if (ofClass
        && (!without || app.code().body(target).instructions(Instruction.Kind.CALL).isEmpty())) {
      return Answer.YES;
    }
    return switch (advice.propagation()) {
      case "SUPPORTS" -> Answer.YES;
      case "NOT_SUPPORTED", "NEVER" ->
          states.contains(State.WITH) ? Answer.no("it runs in the caller's transaction") : unknown;
      case "REQUIRES_NEW", "NESTED" ->
          without
              ? Answer.no("")
              : mayGetOwnTransaction(call, app)
                  ? Answer.unknown("Postil cannot tell whether the transaction there is a new one")
                  : Answer.require(states.isEmpty(), "it gets no transaction of its own");
      default ->
          without
              ? Answer.no("")
              : callers.filter(other -> namesOtherManager(other, advice)).isPresent()
                  ? Answer.no("it runs under the caller's transaction manager")
                  : unknown;
    };
  }

  /** Whether a template, a helper or code by hand may start a transaction just for a call. */
  private static boolean mayGetOwnTransaction(Instruction call, Application app) {
    return Transactions.of(app).mayBeStartedUnseen(call)
        || runners(call, app).stream().limit(1).anyMatch(Callbacks.Runner::givesTransaction)
        || Types.isA(
            call.element().type(), "org.springframework.transaction.support.TransactionCallback");
  }

  /** The runners of the lambdas around a call, and then of the inner object that it stands in. */
  private static List<Callbacks.Runner> runners(Instruction call, Application app) {
    ClassNode type = call.element().type();
    List<Callbacks.Runner> runners = new ArrayList<>(Callbacks.of(app).around(call));
    if (Types.around(type).isPresent() && Beans.of(app).having(type).isEmpty()) {
      app.code().creations(type).forEach(made -> runners.addAll(Callbacks.of(app).ofObject(made)));
    }
    return runners;
  }

  private static boolean namesOtherManager(Advice first, Advice second) {
    List<String> names =
        Stream.of(first, second).map(each -> each.use().string("transactionManager")).toList();
    return !names.contains("") && !names.get(0).equals(names.get(1));
  }

  /** Whether every way to a call passes an annotation that gives the callee's effect. */
  private static Answer isCovered(
      Instruction call, Advice lost, Bean bean, Application app, Set<ElementNode> seen) {
    if (!(call.element() instanceof MemberNode caller)) {
      return Answer.no("");
    }
    if (lost.isAsync() && runners(call, app).contains(Callbacks.Runner.OTHER_THREAD)) {
      return Answer.YES;
    }
    if (!seen.add(caller)
        || Advisors.of(app).on(bean.type(), caller).stream().anyMatch(each -> covers(each, lost))) {
      return Answer.YES;
    }
    List<Instruction> ways = waysInto(caller, bean, app);
    if (ways.isEmpty() && (!caller.is(Modifier.PRIVATE) || isEntry(caller, app))) {
      return Answer.require(
          lost.use().element() instanceof ClassNode && !caller.is(Modifier.PUBLIC), "");
    }
    return ways.stream()
        .map(each -> isCovered(each, lost, bean, app, seen))
        .reduce(Answer.YES, Answer::and);
  }

  /** The calls that lead to a helper. There are none if the method is a way into the bean. */
  private static List<Instruction> waysInto(MemberNode method, Bean bean, Application app) {
    boolean isCallback =
        !app.classPath().hierarchy(method).stream().allMatch(app.classPath()::isOwn);
    if (!Types.isA(bean.type(), method.type().name())) {
      return isCallback ? app.code().creations(method.type()) : app.code().callers(method);
    }
    List<Instruction> callers =
        app.code().callers(method).stream()
            .filter(
                call ->
                    Targets.mayBeOn(call, bean.type())
                        && !Beans.of(app).isAmongTests(call.element().type()))
            .toList();
    return isCallback
            || isEntry(method, app)
            || !callers.stream().allMatch(call -> isWithin(call.element().type(), bean))
        ? List.of()
        : callers;
  }

  /** Whether a framework may call a method. */
  private static boolean isEntry(MemberNode method, Application app) {
    return Targets.of(app).isLifecycle(method) || !method.stored().isEmpty();
  }

  private static boolean covers(Advice callers, Advice lost) {
    Use first = callers.use();
    Use second = lost.use();
    if (first.type().startsWith(CACHE) && second.type().startsWith(CACHE)) {
      List<String> caches = cachesOf(second);
      // A caller that writes the cache means to read past it.
      return (!second.type().endsWith("Evict") || !first.type().endsWith("Cacheable"))
          && (caches.isEmpty() || cachesOf(first).stream().anyMatch(caches::contains));
    }
    boolean byValues =
        lost.feature().framework().equals(KnownFrameworks.SECURITY)
            || lost.feature().has(SpringFeature.Trait.ALWAYS_ON);
    return byValues
        ? first.annotation().equals(second.annotation())
        : first.type().equals(second.type());
  }

  private static List<String> cachesOf(Use use) {
    return Stream.concat(
            Stream.of(use),
            Stream.of("cacheable", "put", "evict").flatMap(member -> use.nested(member).stream()))
        .flatMap(each -> each.strings("value", "cacheNames").stream())
        .toList();
  }

  /** Judges the advice on the methods that Spring itself calls past the proxy. */
  private static void judgeLifecycle(Bean bean, Application app, Set<Verdict> verdicts) {
    for (MemberNode method : Aspects.of(app).advisable(bean.type())) {
      for (Advice advice :
          Targets.of(app).isLifecycle(method)
              ? Advisors.of(app).on(bean.type(), method)
              : List.<Advice>of()) {
        if (advice.use().element().equals(method) && isApplied(advice, bean, method, app)) {
          verdicts.add(
              advice
                  .use()
                  .dead(
                      "%s does nothing on a method that sets the bean up or closes it, so %s. Spring calls that on the bean itself, not on its proxy. Do the work in an @EventListener for ContextRefreshedEvent or ContextClosedEvent."
                          .formatted(advice.use().name(), advice.lostEffect())));
        }
      }
    }
  }

  /** Judges the advice on the task of a bean that gives {@code this} to another thread. */
  private static void judgeThreads(Bean bean, Application app, Set<Verdict> verdicts) {
    for (MemberNode task : Aspects.of(app).advisable(bean.type())) {
      if (task.name().matches("run|call") && task.parameterCount() == 0) {
        for (Advice advice : Advisors.of(app).on(bean.type(), task)) {
          Types.superclasses(bean.type()).stream()
              .filter(app.classPath()::isOwn)
              .flatMap(app.code()::instructions)
              .filter(
                  call ->
                      call.arguments().stream().anyMatch(Value::isThis)
                          && Callbacks.startsThread(call))
              .filter(call -> !advice.isAsync() && isApplied(advice, bean, task, app))
              .forEach(
                  call ->
                      verdicts.add(
                          bypassed(
                              advice,
                              task,
                              call,
                              "by a thread that is given this",
                              advice.lostEffect())));
        }
      }
    }
  }

  private static Verdict bypassed(
      Advice advice, MemberNode target, Instruction call, String how, String effect) {
    return advice
        .use()
        .dead(
            "%s does nothing on a call %s, so %s. The call does not pass through the proxy. %s"
                .formatted(advice.use().name(), how, effect, MEND))
        .at(call.element(), call.line())
        .withSubject(advice.use().name() + " " + target.name())
        .withDetail("calls " + Names.of(target));
  }
}
