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
import java.util.stream.Collectors;
import java.util.stream.Stream;

@RuleInfo(id = "after-commit-write", summary = "A write after the commit is never saved")
final class AfterCommitWrite implements Rule<Application> {
  private static final String S = "org.springframework.";
  private static final int MAX_METHODS = 200;

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    for (Use use : app.classPath().uses(Publications.TRANSACTIONAL_LISTENER)) {
      if (use.string("phase").equals("BEFORE_COMMIT")
          || !(use.element() instanceof MemberNode listener)) {
        continue;
      }
      Beans.of(app).having(use.owner()).stream()
          .filter(
              bean ->
                  hasOneManager(bean.container(), app)
                      && !leavesTransaction(bean.type(), listener, app))
          .flatMap(bean -> writeIn(listener, app, new HashSet<>()).stream())
          .findFirst()
          .filter(write -> runsAfterTransaction(use, app))
          .ifPresent(
              write ->
                  verdicts.add(
                      use.dead(
                              "What the listener writes through JPA is never saved: it joins a transaction that has ended, and nothing commits again. Add @Transactional(propagation = REQUIRES_NEW), or use the phase BEFORE_COMMIT.")
                          .withDetail(write.name() + " in " + Names.of(write.element()))));
    }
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
  private static Optional<Instruction> writeIn(
      MemberNode method, Application app, Set<MemberNode> seen) {
    List<Instruction> calls =
        seen.add(method) && seen.size() < MAX_METHODS
            ? app.code().body(method).instructions(Instruction.Kind.CALL)
            : List.of();
    if (calls.stream()
        .anyMatch(
            call ->
                call.name().matches("(get|begin)Transaction|createEntityManager|openSession"))) {
      return Optional.empty();
    }
    for (Instruction call : calls) {
      if (!runsInPlace(call, app)
          || (!call.receiver().isThis()
              && call.target()
                  .filter(target -> leavesTransaction(call.ownerType(), target, app))
                  .isPresent())) {
        continue;
      }
      if (Writes.changesEntity(call, app) && isLoadedAndDropped(call.receiver(), app.classPath())) {
        return Optional.of(call);
      }
      Optional<Instruction> byListener =
          Publications.of(app).listenersRunBy(call).stream()
              .filter(listener -> !leavesTransaction(listener.type(), listener, app))
              .flatMap(listener -> writeIn(listener, app, seen).stream())
              .findFirst();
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
                  .flatMap(callee -> writeIn(callee, app, seen).stream())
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
