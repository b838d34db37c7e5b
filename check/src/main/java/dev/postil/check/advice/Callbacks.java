package dev.postil.check.advice;

import dev.postil.check.code.Body;
import dev.postil.check.code.Callees;
import dev.postil.check.code.Instruction;
import dev.postil.check.code.Origin;
import dev.postil.check.code.Value;
import dev.postil.check.model.Application;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.index.model.MemberNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Tells where a lambda, a method reference or a callback object runs, by who is given it. */
public final class Callbacks {
  private static final String S = "org.springframework.";
  private static final int MAX_DEPTH = 6;

  /** What runs a callback, other than the code that made it. */
  public enum Runner {
    /** An own method that joins a transaction, or else starts one. */
    JOINING_METHOD,
    /** An own method that always starts a transaction. */
    STARTING_METHOD,
    /** A transaction template, whose propagation is not known. */
    TEMPLATE,
    OTHER_THREAD,
    UNKNOWN;

    public boolean givesTransaction() {
      return this != OTHER_THREAD && this != UNKNOWN;
    }
  }

  private static final List<String> TEMPLATES =
      Names.in(
          S + "transaction.", "support.TransactionOperations", "reactive.TransactionalOperator");

  private static final List<String> THREADS =
      List.of(
          "java.lang.Thread",
          "java.lang.Thread$Builder",
          "java.util.Timer",
          "java.util.concurrent.Executor",
          "java.util.concurrent.CompletionService",
          "kotlin.concurrent.ThreadsKt",
          S + "scheduling.TaskScheduler");

  /** These run a function before they return, or before their result is used up. */
  private static final List<String> IN_PLACE =
      List.of(
          "java.lang.Iterable",
          "java.util.Iterator",
          "java.util.Map",
          "java.util.Optional",
          "java.util.stream.BaseStream",
          "java.util.stream.Collectors",
          "kotlin.collections.CollectionsKt",
          "kotlin.sequences.SequencesKt",
          S + "data.util.Streamable",
          S + "jdbc.core.JdbcOperations",
          S + "jdbc.core.namedparam.NamedParameterJdbcOperations",
          S + "retry.RetryOperations");

  private final Application app;

  private Callbacks(Application app) {
    this.app = app;
  }

  public static Callbacks of(Application app) {
    return app.model(Callbacks.class, Callbacks::new);
  }

  /**
   * The runners of the lambdas around an instruction, from the inside out. There are none if it
   * runs where it stands.
   */
  public List<Runner> around(Instruction instruction) {
    return around(instruction, 0);
  }

  /** As {@link #around}, for the methods of the object that a {@code new} makes. */
  public List<Runner> ofObject(Instruction creation) {
    return Types.isA(creation.ownerType(), "java.lang.Thread")
        ? List.of(Runner.OTHER_THREAD)
        : runners(creation.body(), creation, 0);
  }

  private List<Runner> around(Instruction instruction, int depth) {
    Instruction lambda = instruction.lambda();
    return lambda == null ? List.of() : runners(instruction.body(), lambda, depth);
  }

  private List<Runner> runners(Body body, Origin callback, int depth) {
    return agreed(
        body.consumers(callback).stream()
            .filter(taker -> taker.kind() != Instruction.Kind.CAST && depth < MAX_DEPTH)
            .map(taker -> joined(givenTo(taker, callback, depth), around(taker, depth + 1))));
  }

  private List<Runner> givenTo(Instruction taker, Origin callback, int depth) {
    if (taker.receiver().origins().contains(callback)) {
      return List.of();
    }
    if (Types.isA(taker.ownerType(), TEMPLATES)) {
      return List.of(Runner.TEMPLATE);
    }
    if (startsThread(taker)) {
      return List.of(Runner.OTHER_THREAD);
    }
    int index =
        taker.arguments().stream()
            .map(each -> each.origins().contains(callback))
            .toList()
            .indexOf(true);
    if (Types.isA(taker.ownerType(), IN_PLACE)) {
      // What a collection takes as an Object it only stores.
      return taker
              .target()
              .filter(target -> !target.parameterTypes().get(index).equals("java.lang.Object"))
              .isPresent()
          ? List.of()
          : List.of(Runner.UNKNOWN);
    }
    return agreed(
        Callees.of(taker, app.code(), app.classPath()).stream()
            .map(
                callee ->
                    joined(
                        runners(app.code().body(callee), new Origin.Parameter(index), depth + 1),
                        taker.receiver().isThis() ? List.of() : byAdvice(callee))));
  }

  /** Whether a call hands what it is given to another thread. */
  public static boolean startsThread(Instruction taker) {
    return (Types.isA(taker.ownerType(), THREADS) && !mayRunInPlace(taker.receiver()))
        || (Types.isA(taker.ownerType(), "java.util.concurrent.CompletionStage")
            && taker.name().endsWith("Async"))
        || isOfParallelStream(taker);
  }

  /** Whether an executor is a lambda, such as {@code Runnable::run}, or one that has no thread. */
  private static boolean mayRunInPlace(Value executor) {
    return executor.sources().stream()
        .anyMatch(
            source ->
                source.kind() == Instruction.Kind.LAMBDA
                    || source.owner().equals(S + "core.task.SyncTaskExecutor")
                    || source.name().matches("directExecutor|newDirectExecutorService"));
  }

  private static boolean isOfParallelStream(Instruction call) {
    return Types.isA(call.ownerType(), "java.util.stream.BaseStream")
        && call.receiver()
            .only(Instruction.Kind.CALL)
            .filter(source -> source.name().startsWith("parallel") || isOfParallelStream(source))
            .isPresent();
  }

  /** The runners that a proxy puts around a method. */
  private List<Runner> byAdvice(MemberNode method) {
    List<Runner> runners = new ArrayList<>();
    for (Advisors.Advice advice : Advisors.of(app).on(method.type(), method)) {
      if (advice.isAsync()) {
        runners.add(Runner.OTHER_THREAD);
      } else if (advice.isTransactional() && !advice.propagation().equals("SUPPORTS")) {
        runners.add(
            0,
            switch (advice.propagation()) {
              case "REQUIRES_NEW" -> Runner.STARTING_METHOD;
              case "NOT_SUPPORTED", "NEVER" -> Runner.UNKNOWN;
              default -> Runner.JOINING_METHOD;
            });
      }
    }
    return runners;
  }

  private static List<Runner> joined(List<Runner> inner, List<Runner> outer) {
    return Stream.concat(inner.stream(), outer.stream()).toList();
  }

  private static List<Runner> agreed(Stream<List<Runner>> ways) {
    List<List<Runner>> distinct = ways.distinct().toList();
    return distinct.size() == 1 ? distinct.get(0) : List.of(Runner.UNKNOWN);
  }
}
