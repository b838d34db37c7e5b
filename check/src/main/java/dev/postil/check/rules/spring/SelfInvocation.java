package dev.postil.check.rules.spring;

import dev.postil.check.advice.Advisors;
import dev.postil.check.advice.Advisors.Advice;
import dev.postil.check.advice.Aspects;
import dev.postil.check.advice.Transactions;
import dev.postil.check.advice.Transactions.State;
import dev.postil.check.beans.Bean;
import dev.postil.check.beans.Beans;
import dev.postil.check.beans.Container;
import dev.postil.check.code.Instruction;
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
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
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
    Map<ClassNode, List<ClassNode>> inner = new HashMap<>();
    for (ClassNode type :
        Beans.of(app).containers().isEmpty() ? List.<ClassNode>of() : path.own()) {
      // Kotlin resumes a suspended function by calling it again from such a class.
      if (type.superclass() != null && !type.superclass().name().endsWith(".ContinuationImpl")) {
        Types.around(type)
            .ifPresent(
                outer -> inner.computeIfAbsent(outer, absent -> new ArrayList<>()).add(type));
      }
    }
    Set<Verdict> found = new LinkedHashSet<>();
    for (Container container : Beans.of(app).containers()) {
      for (Bean bean : container.beans()) {
        if (path.isOwn(bean.type())
            && bean.kind() != Bean.Kind.INTERFACE
            && !Advisors.of(app).annotationsIn(bean.type()).isEmpty()) {
          bean.type().selfAndSupertypes().stream()
              .filter(path::isOwn)
              .flatMap(level -> callsOnSelf(level, inner.getOrDefault(level, List.of()), app))
              .forEach(call -> judge(call, bean, app, found));
          judgeInitializers(bean, app, found);
        }
      }
    }
    verdicts.addAll(found);
  }

  private static Stream<Instruction> callsOnSelf(
      ClassNode type, List<ClassNode> inner, Application app) {
    Predicate<Instruction> onOuterThis =
        call ->
            call.receiver()
                .only(Instruction.Kind.READ)
                .filter(
                    read ->
                        read.name().startsWith("this$") && read.resultType().equals(type.name()))
                .isPresent();
    return Stream.concat(
            app.code().instructions(type).filter(call -> call.receiver().isThis()),
            inner.stream().flatMap(app.code()::instructions).filter(onOuterThis))
        .filter(call -> call.kind() == Instruction.Kind.CALL);
  }

  private static void judge(Instruction call, Bean bean, Application app, Set<Verdict> verdicts) {
    MemberNode target = app.code().dispatch(call, bean.type()).orElse(null);
    if (target == null
        || target.is(Modifier.PRIVATE | Modifier.STATIC | Modifier.FINAL)
        || !(call.element() instanceof MemberNode caller)
        || app.classPath().hierarchy(caller).contains(target)
        || caller.equals(target)) {
      return;
    }
    for (Advice advice : Advisors.of(app).on(bean.type(), target)) {
      if (!app.classPath().isOwn(advice.use().element()) || !isApplied(advice, bean, target, app)) {
        continue;
      }
      boolean isOverload =
          caller.name().equals(target.name())
              && Advisors.of(app).on(bean.type(), caller).stream()
                  .anyMatch(each -> each.use().annotation().equals(advice.use().annotation()));
      Answer harmless =
          isOverload
              ? Answer.YES
              : advice.isTransactional()
                  ? joins(call, target, advice, bean, app)
                  : isCovered(call, advice, bean, app, new HashSet<>());
      String effect =
          harmless.isNo() && !harmless.because().isEmpty()
              ? harmless.because()
              : advice.lostEffect();
      String cause =
          "%s does nothing on a call from within its own bean, so %s. The call does not pass through the proxy. %s"
              .formatted(advice.use().name(), effect, MEND);
      if (harmless.isNo()) {
        verdicts.add(
            advice
                .use()
                .dead(cause)
                .at(caller, call.line())
                .withSubject(advice.use().name() + " " + target.name())
                .withDetail("calls " + Names.of(target)));
      } else if (harmless.isUnknown()) {
        verdicts.add(
            advice
                .use()
                .unknown(Names.of(caller) + " calls it past the proxy, and " + harmless.because()));
      }
    }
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
    Set<State> states = Transactions.of(app).at(call);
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
              : states.contains(State.WITH) && !isInTemplate(call)
                  ? Answer.no("it gets no transaction of its own")
                  : unknown;
      default ->
          without
              ? Answer.no("")
              : callers.filter(other -> namesOtherManager(other, advice)).isPresent()
                  ? Answer.no("it runs under the caller's transaction manager")
                  : unknown;
    };
  }

  /** Whether a call runs in a transaction template. A template has a propagation of its own. */
  private static boolean isInTemplate(Instruction call) {
    return Types.isA(
            call.element().type(), "org.springframework.transaction.support.TransactionCallback")
        || (call.lambda() != null
            && call.lambda().consumers().stream()
                .anyMatch(each -> each.owner().startsWith("org.springframework.transaction.")));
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
    if (lost.use().type().endsWith(".Async") && Transactions.of(app).isInOtherThread(call)) {
      return Answer.YES;
    }
    if (!seen.add(caller)
        || Advisors.of(app).on(bean.type(), caller).stream().anyMatch(each -> covers(each, lost))) {
      return Answer.YES;
    }
    if (!caller.is(Modifier.PRIVATE)
        || Transactions.of(app).isCalledOnTarget(caller)
        || !caller.stored().isEmpty()) {
      return lost.use().element() instanceof ClassNode && !caller.is(Modifier.PUBLIC)
          ? Answer.YES
          : Answer.no("");
    }
    return app.code().callers(caller).stream()
        .map(each -> isCovered(each, lost, bean, app, seen))
        .reduce(Answer.YES, Answer::and);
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

  /**
   * Judges the advice on a bean's initializers. Spring calls an initializer on the bean itself too,
   * before there is a proxy.
   */
  private static void judgeInitializers(Bean bean, Application app, Set<Verdict> verdicts) {
    for (MemberNode method : Aspects.of(app).advisable(bean.type())) {
      for (Advice advice :
          Transactions.of(app).isCalledOnTarget(method)
              ? Advisors.of(app).on(bean.type(), method)
              : List.<Advice>of()) {
        if (advice.use().element().equals(method) && isApplied(advice, bean, method, app)) {
          verdicts.add(
              advice
                  .use()
                  .dead(
                      "%s does nothing on an initializer, so %s. Spring calls that on the bean itself, before the proxy exists. Do the work in an @EventListener for ContextRefreshedEvent."
                          .formatted(advice.use().name(), advice.lostEffect())));
        }
      }
    }
  }
}
