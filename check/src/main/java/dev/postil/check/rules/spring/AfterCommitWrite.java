package dev.postil.check.rules.spring;

import dev.postil.check.advice.Advisors;
import dev.postil.check.advice.Callbacks;
import dev.postil.check.advice.Transactions;
import dev.postil.check.beans.Bean;
import dev.postil.check.beans.Beans;
import dev.postil.check.beans.Container;
import dev.postil.check.code.Callees;
import dev.postil.check.code.Instruction;
import dev.postil.check.code.Value;
import dev.postil.check.config.XmlFiles;
import dev.postil.check.events.Listeners;
import dev.postil.check.events.Listeners.Listener;
import dev.postil.check.events.Publications;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.check.store.Repositories;
import dev.postil.check.store.Writes;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

@RuleInfo(id = "after-commit-write", summary = "A write after the commit is never saved")
final class AfterCommitWrite implements Rule<Application> {
  private static final String S = "org.springframework.";
  private static final int MAX_METHODS = 200;
  private static final String CAUSE =
      "What the listener writes through JPA is never saved: it joins a transaction that has ended, and nothing commits again. Add @Transactional(propagation = REQUIRES_NEW), or use the phase BEFORE_COMMIT.";

  /** One search for a write, with the listeners that it follows an event to. */
  private record Search(Function<ClassNode, List<Listener>> listeners, Set<MemberNode> seen) {}

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    for (Use use : app.classPath().uses(Publications.TRANSACTIONAL_LISTENER)) {
      if (use.string("phase").equals("BEFORE_COMMIT")
          || !(use.element() instanceof MemberNode listener)) {
        continue;
      }
      boolean joins =
          Beans.of(app).having(use.owner()).stream()
              .anyMatch(
                  bean ->
                      hasOneManager(bean.container(), app)
                          && !leavesTransaction(bean.type(), listener, app));
      if (joins) {
        verdictOn(use, listener, app)
            .filter(each -> runsAfterTransaction(use, app))
            .ifPresent(verdicts::add);
      }
    }
  }

  private static Optional<Verdict> verdictOn(Use use, MemberNode listener, Application app) {
    Search sure = new Search(event -> Listeners.of(app).madeFor(event), new HashSet<>());
    Search wide = new Search(event -> Listeners.of(app).mayGet(event), new HashSet<>());
    // Spring publishes what a listener returns.
    List<ClassNode> returned =
        Types.classesIn(Types.genericType(listener)).stream()
            .map(app.classPath()::type)
            .filter(app.classPath()::isOwn)
            .toList();
    return writeIn(listener, app, sure)
        .map(write -> use.dead(CAUSE).withDetail(write.name() + " in " + Names.of(write.element())))
        .or(
            () ->
                writeIn(listener, app, wide)
                    .or(() -> writeOn(returned, app, wide))
                    .map(
                        write ->
                            use.unknown(
                                "its event may lead to "
                                    + Names.of(write.element())
                                    + ", whose write would never be saved")));
  }

  /** The first write that a listener of these events makes in the publisher's transaction. */
  private static Optional<Instruction> writeOn(
      List<ClassNode> events, Application app, Search search) {
    return events.stream()
        .flatMap(event -> search.listeners().apply(event).stream())
        .filter(each -> !leavesTransaction(each.bean(), each.method(), app))
        .flatMap(each -> writeIn(each.method(), app, search).stream())
        .findFirst();
  }

  /** Whether a call goes through a proxy that gives it another transaction, or none. */
  private static boolean leavesTransaction(Instruction call, Application app) {
    return !call.receiver().isThis()
        && Stream.concat(
                Stream.of(call.ownerType()),
                app.classPath().isOwn(call.ownerType())
                    ? Beans.of(app).having(call.ownerType()).stream().map(Bean::type)
                    : Stream.empty())
            .anyMatch(
                type ->
                    app.code()
                        .dispatch(call, type)
                        .or(call::target)
                        .filter(target -> leavesTransaction(type, target, app))
                        .isPresent());
  }

  /**
   * Whether a container has only one transaction manager. With a second manager, the write may
   * start a transaction of its own.
   */
  private static boolean hasOneManager(Container container, Application app) {
    return container.beansOf(app.classPath().type(S + "transaction.TransactionManager")).stream()
            .filter(bean -> app.classPath().isOwn(bean.definition()))
            .map(Bean::definition)
            .distinct()
            .count()
        <= 1;
  }

  private static boolean runsAfterTransaction(Use use, Application app) {
    Set<Transactions.State> states =
        Publications.of(app).eventsOf(use).stream()
            .flatMap(event -> Publications.of(app).find(event).calls().stream())
            .flatMap(call -> Transactions.of(app).at(call).stream())
            .collect(Collectors.toSet());
    return use.flag("fallbackExecution")
        ? states.contains(Transactions.State.WITH)
        : !states.equals(Set.of(Transactions.State.WITHOUT));
  }

  private static boolean leavesTransaction(ClassNode type, MemberNode method, Application app) {
    return Advisors.of(app).on(type, method).stream()
        .anyMatch(
            advice ->
                advice.isTransactional()
                    ? Set.of("REQUIRES_NEW", "NOT_SUPPORTED").contains(advice.propagation())
                    : advice.isAsync());
  }

  /** The first write that a method makes in its caller's transaction. */
  private static Optional<Instruction> writeIn(MemberNode method, Application app, Search search) {
    List<Instruction> calls =
        search.seen().add(method) && search.seen().size() < MAX_METHODS
            ? app.code().body(method).instructions(Instruction.Kind.CALL)
            : List.of();
    if (calls.stream()
        .anyMatch(
            call ->
                call.name().matches("(get|begin)Transaction|createEntityManager|openSession"))) {
      return Optional.empty();
    }
    for (Instruction call : calls) {
      if (!runsInPlace(call, app) || leavesTransaction(call, app)) {
        continue;
      }
      if (Writes.changesEntity(call, app) && isLoadedAndDropped(call.receiver(), app.classPath())) {
        return Optional.of(call);
      }
      Optional<Instruction> byListener = writeOn(Publications.of(app).eventsAt(call), app, search);
      if (byListener.isPresent()) {
        return byListener;
      }
      List<MemberNode> callees = Callees.of(call, app.code(), app.classPath());
      Optional<Instruction> write =
          callees.isEmpty()
              ? Optional.of(call).filter(each -> Writes.isThroughJpa(each, app.classPath()))
              : callees.stream()
                  .filter(
                      callee ->
                          call.receiver().isThis()
                              || !leavesTransaction(callee.type(), callee, app))
                  .flatMap(callee -> writeIn(callee, app, search).stream())
                  .findFirst();
      if (write.isPresent()) {
        return write;
      }
    }
    return Optional.empty();
  }

  /** Whether JPA has just loaded an entity, and the method hands it to nothing that may save it. */
  private static boolean isLoadedAndDropped(Value entity, ClassPath path) {
    return entity
        .only(Instruction.Kind.CALL)
        .filter(source -> isLoad(source, path))
        .filter(
            source ->
                source.consumers().stream()
                    .allMatch(
                        each ->
                            each.kind() == Instruction.Kind.CAST
                                || each.arguments().stream()
                                    .noneMatch(argument -> argument.origins().contains(source))))
        .isPresent();
  }

  private static boolean isLoad(Instruction call, ClassPath path) {
    return call.owner().equals("java.util.Optional")
        ? call.receiver()
            .only(Instruction.Kind.CALL)
            .filter(source -> isLoad(source, path))
            .isPresent()
        : Repositories.isOfJpa(call.ownerType(), path)
            || Types.isA(call.ownerType(), Names.standard("persistence.EntityManager"));
  }

  /** Whether an instruction runs in its method's own transaction. */
  private static boolean runsInPlace(Instruction instruction, Application app) {
    return Callbacks.of(app).around(instruction).stream()
        .allMatch(
            runner ->
                runner == Callbacks.Runner.JOINING_METHOD
                    || (runner == Callbacks.Runner.TEMPLATE && onlyJoins(app)));
  }

  private static boolean onlyJoins(Application app) {
    return Stream.of("setPropagationBehavior", "setPropagationBehaviorName")
            .allMatch(name -> app.code().calls(name).isEmpty())
        && !app.classPath()
            .references()
            .any(S + "transaction.support.DefaultTransactionDefinition", app.classPath()::isOwn)
        && XmlFiles.of(app).springFiles().isEmpty();
  }
}
