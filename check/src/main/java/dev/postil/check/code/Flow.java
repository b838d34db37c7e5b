package dev.postil.check.code;

import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Types;
import dev.postil.index.check.CheckExemptions;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Follows a value through own code: into the methods that get it, out to the callers of one that
 * returns it, and through fields, arrays, lambdas and the JDK's collections. It does not tell two
 * calls of a method apart, nor two objects with the same field, nor a collection from its items.
 */
public final class Flow {
  private static final int MOST_STEPS = 3000;

  /** Where to go on. A lambda's own parameters have no origin, so they are known by the lambda. */
  private record Source(Body body, Origin origin, @Nullable Instruction lambda) {}

  private final Code code;
  private final ClassPath path;
  private final @Nullable ClassNode exactType;
  private final Set<Source> seen = new LinkedHashSet<>();
  private final Deque<Source> pending = new ArrayDeque<>();
  private final Set<Instruction> uses = new LinkedHashSet<>();
  private final Set<Instruction> exits = new LinkedHashSet<>();
  private final Set<MemberNode> methods = new LinkedHashSet<>();

  /**
   * Makes a flow with no source yet.
   *
   * @param exactType the value's class, if the methods called on it are to be followed too
   */
  public Flow(Code code, ClassPath path, @Nullable ClassNode exactType) {
    this.code = code;
    this.path = path;
    this.exactType = exactType;
  }

  /** Follows what has this origin in a body. */
  public Flow from(Body body, Origin origin) {
    add(body, origin);
    for (Source next = pending.poll(); next != null; next = pending.poll()) {
      for (Instruction consumer : next.body().consumers(next.origin())) {
        if (seen.size() > MOST_STEPS) {
          exits.add(consumer);
        } else if (next.lambda() == null || isIn(consumer, next.lambda())) {
          follow(consumer, next.origin());
        }
      }
    }
    return this;
  }

  /** Follows {@code this} in a method that something unseen calls on the value. */
  public Flow into(MemberNode method) {
    methods.add(method);
    return from(code.body(method), new Origin.This());
  }

  /** The calls, reads and writes that may have the value as their receiver. */
  public Set<Instruction> uses() {
    return uses;
  }

  /** The methods of the exact type that run on the value. */
  public Set<MemberNode> methods() {
    return methods;
  }

  /** The calls, returns and writes by which it leaves the code that can be followed. */
  public Set<Instruction> exits() {
    return exits;
  }

  /** The instructions whose results it is compared with by {@code ==}. */
  public List<Instruction> compared() {
    return seen.stream().flatMap(each -> each.body().comparedWith(each.origin()).stream()).toList();
  }

  private static boolean isIn(Instruction instruction, Instruction lambda) {
    Instruction around = instruction.lambda();
    return around != null && (around.equals(lambda) || isIn(around, lambda));
  }

  private void add(Body body, Origin origin) {
    add(new Source(body, origin, null));
  }

  private void add(Source source) {
    if (seen.add(source)) {
      pending.add(source);
    }
  }

  private void follow(Instruction consumer, Origin origin) {
    if (consumer.receiver().origins().contains(origin)) {
      asReceiver(consumer, origin);
    }
    for (int index = 0; index < consumer.arguments().size(); index++) {
      if (consumer.arguments().get(index).origins().contains(origin)) {
        asArgument(consumer, index, origin);
      }
    }
  }

  private void asReceiver(Instruction use, Origin origin) {
    uses.add(use);
    if (use.kind() == Instruction.Kind.ITEM) {
      add(use.body(), use);
    } else if (use.kind() == Instruction.Kind.CALL) {
      if (exactType != null && Types.isA(exactType, use.owner())) {
        code.dispatch(use, exactType)
            .ifPresent(
                method -> {
                  methods.add(method);
                  add(code.body(method), new Origin.This());
                });
      } else if (isHolder(use)) {
        takeOut(use, origin);
      } else if (use.ownerType().is(Modifier.INTERFACE)) {
        // It is a lambda that gives the value.
        add(use.body(), use);
      }
    }
  }

  /**
   * A call on a collection may give the value as its result, to a function, or to another
   * collection.
   */
  private void takeOut(Instruction call, Origin origin) {
    if (!Set.of("void", "boolean", "int", "long", "java.lang.String").contains(call.resultType())) {
      add(call.body(), call);
    }
    List<String> types = call.target().map(MemberNode::parameterTypes).orElse(List.of());
    for (int index = 0; index < types.size(); index++) {
      Value argument = call.arguments().get(index);
      String type = types.get(index);
      if (argument.origins().contains(origin)) {
        continue;
      }
      if (type.startsWith("java.util.function.") || type.startsWith("kotlin.jvm.functions.")) {
        argument
            .only(Instruction.Kind.LAMBDA)
            .ifPresentOrElse(
                lambda -> add(new Source(call.body(), new Origin.Other(), lambda)),
                () -> exits.add(call));
      } else if (type.endsWith("[]")
          || Types.isA(path.type(type), "java.util.Collection", "java.util.Map")) {
        putInto(argument, call);
      }
    }
  }

  private static boolean isHolder(Instruction call) {
    return call.owner().startsWith("kotlin.collections.")
        || call.owner().startsWith("java.util.stream.")
        || (Types.isA(
                call.ownerType(),
                "java.lang.Iterable",
                "java.util.Map",
                "java.util.Map$Entry",
                "java.util.Iterator",
                "java.util.Optional",
                "java.util.Arrays",
                "java.util.Collections")
            && call.owner().startsWith("java."));
  }

  private void asArgument(Instruction consumer, int index, Origin origin) {
    switch (consumer.kind()) {
      case CAST, INSTANCE_OF -> {}
      case ARRAY -> add(consumer.body(), consumer);
      case STORE -> putInto(consumer.receiver(), consumer);
      case WRITE -> throughField(consumer, consumer);
      case RETURN -> toCallers(consumer);
      case CALL, NEW -> {
        if (isHolder(consumer)) {
          if (consumer.name().matches("(add|put|set|offer|push|compute|merge|replace).*")) {
            putInto(consumer.receiver(), consumer);
          }
          takeOut(consumer, origin);
        } else {
          toCallee(consumer, index);
        }
      }
      default -> exits.add(consumer);
    }
  }

  /**
   * Follows the value through a field that it is written to. A framework may read a field that has
   * an annotation.
   */
  private void throughField(Instruction access, Instruction exit) {
    MemberNode field = access.target().orElse(null);
    if (field == null || !path.isOwn(field) || isAnnotated(field)) {
      exits.add(exit);
    } else {
      code.accesses(field, Instruction.Kind.READ).forEach(read -> add(read.body(), read));
    }
  }

  private void putInto(Value collection, Instruction store) {
    for (Origin holder : collection.origins()) {
      if (holder instanceof Instruction read && read.kind() == Instruction.Kind.READ) {
        throughField(read, store);
      } else if (holder instanceof Instruction made
          && (made.kind() == Instruction.Kind.NEW || made.kind() == Instruction.Kind.ARRAY)) {
        add(made.body(), made);
      } else {
        exits.add(store);
      }
    }
  }

  private void toCallers(Instruction result) {
    Instruction lambda = result.lambda();
    if (lambda != null) {
      add(result.body(), lambda);
    } else if (result.element() instanceof MemberNode method
        && path.hierarchy(method).stream()
            .allMatch(each -> path.isOwn(each) && !isAnnotated(each))) {
      List<Instruction> callers = code.callers(method);
      callers.forEach(call -> add(call.body(), call));
      // Something unseen calls it, unless it is a getter that Kotlin or Lombok may have added.
      if (callers.isEmpty()
          && result.body().instructions().stream()
              .anyMatch(
                  each ->
                      each.kind() == Instruction.Kind.NEW
                          || each.kind() == Instruction.Kind.CALL)) {
        exits.add(result);
      }
    } else {
      exits.add(result);
    }
  }

  private void toCallee(Instruction call, int index) {
    MemberNode target = call.target().orElse(null);
    if (target == null || !path.isOwn(target)) {
      exits.add(call);
    } else {
      List<MemberNode> callees =
          call.kind() == Instruction.Kind.NEW
                  || call.isExact()
                  || target.is(Modifier.STATIC | Modifier.PRIVATE)
              ? List.of(target)
              : path.concrete(call.ownerType()).stream()
                  .flatMap(type -> code.dispatch(call, type).stream())
                  .distinct()
                  .toList();
      if (callees.isEmpty() || mayBeLambda(target) || !callees.stream().allMatch(path::isOwn)) {
        exits.add(call);
      }
      callees.forEach(callee -> add(code.body(callee), new Origin.Parameter(index)));
    }
  }

  private static boolean mayBeLambda(MemberNode method) {
    return method.is(Modifier.ABSTRACT)
        && method.type().is(Modifier.INTERFACE)
        && Types.methods(method.type()).stream().filter(each -> each.is(Modifier.ABSTRACT)).count()
            == 1;
  }

  private static boolean isAnnotated(ElementNode element) {
    return element.stored().stream()
        .anyMatch(each -> each.isVisible() && !CheckExemptions.isOptional(each.type()));
  }
}
