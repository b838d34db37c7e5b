package dev.postil.check.rules.injection;

import dev.postil.check.code.Instruction;
import dev.postil.check.code.Origin;
import dev.postil.check.code.Value;
import dev.postil.check.model.Application;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.IndexedElement;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Walks what one constructor does to {@code this}, in the order of its code. */
final class Construction {
  private static final Set<Origin> BLANKS =
      Set.of(
          new Origin.Constant(null),
          new Origin.Constant(""),
          new Origin.Constant(0),
          new Origin.Constant(0L));

  /** The JDK's methods that run their function, or a stream's, before they return. */
  private static final Set<String> EAGER =
      Set.of(
          "forEach",
          "ifPresent",
          "orElseGet",
          "computeIfAbsent",
          "removeIf",
          "collect",
          "toList",
          "toArray",
          "sum",
          "reduce",
          "anyMatch",
          "allMatch",
          "noneMatch");

  private final Application app;
  private final ClassNode type;
  private final Map<MemberNode, Use> empty;
  private final Set<Verdict> verdicts;

  /** The methods that run again once the fields are filled. */
  private final Set<MemberNode> repeated;

  /** The fields that hold only their initializer's literal so far. */
  private final Map<MemberNode, Use> defaults = new HashMap<>();

  private final Set<MemberNode> entered = new HashSet<>();

  /** Whether the walk is inside a method whose work is done anew after injection. */
  private boolean isProvisional;

  Construction(
      Application app,
      ClassNode type,
      Map<MemberNode, Use> empty,
      Set<MemberNode> repeated,
      Set<Verdict> verdicts) {
    this.app = app;
    this.type = type;
    this.empty = empty;
    this.repeated = repeated;
    this.verdicts = verdicts;
  }

  /** Walks what a {@code @Bean} method does to the object before it returns it. */
  void goOnAfter(Instruction creation) {
    Predicate<Value> self = value -> value.origins().equals(Set.of(creation));
    // A chain of fluent calls gives the object another origin, under which it may be filled.
    boolean hasAlias =
        creation.body().instructions().stream()
            .anyMatch(
                each ->
                    !each.receiver().origins().isEmpty()
                        && !self.test(each.receiver())
                        && app.classPath().isOwn(each.ownerType())
                        && Types.isA(type, each.owner()));
    if (!hasAlias && creation.element() instanceof MemberNode maker) {
      new Construction(app, type, new HashMap<>(empty), repeated, verdicts).run(maker, maker, self);
    }
  }

  /**
   * Walks a method.
   *
   * @param self tells which of the method's values are the object
   */
  void run(MemberNode method, MemberNode constructor, Predicate<Value> self) {
    boolean before = isProvisional;
    isProvisional |= method.typeName().equals("void") && repeated.contains(method);
    walk(method, constructor, self);
    isProvisional = before;
  }

  private void walk(MemberNode method, MemberNode constructor, Predicate<Value> self) {
    for (Instruction each :
        entered.add(method) ? app.code().body(method).instructions() : List.<Instruction>of()) {
      if (empty.isEmpty() && defaults.isEmpty()) {
        return;
      }
      if (each.kind() == Instruction.Kind.CALL || each.kind() == Instruction.Kind.NEW) {
        pass(each, constructor, self);
      }
      if (self.test(each.receiver()) && runsAtOnce(each.lambda())) {
        switch (each.kind()) {
          case WRITE -> each.target().ifPresent(field -> write(each, field));
          case READ -> each.target().ifPresent(field -> read(each, field, constructor));
          case CALL ->
              app.code()
                  .dispatch(each, type)
                  .ifPresent(
                      callee ->
                          run(
                              callee,
                              each.name().equals("<init>") && app.classPath().isOwn(callee)
                                  ? callee
                                  : constructor,
                              Value::isThis));
          default -> {}
        }
      }
    }
  }

  /**
   * Follows the object as an argument. A library may fill it, as {@code injectMembers} does, and so
   * may own code that is not followed.
   */
  private void pass(Instruction call, MemberNode constructor, Predicate<Value> self) {
    if (call.owner().matches("java\\.(?!lang\\.reflect\\.|util\\.function\\.).*")) {
      return;
    }
    MemberNode callee =
        call.target()
            .filter(each -> app.classPath().isOwn(each) && runsAtOnce(call.lambda()))
            .orElse(null);
    for (int index = 0; index < call.arguments().size(); index++) {
      Value argument = call.arguments().get(index);
      Set<Origin> parameter = Set.of(new Origin.Parameter(index));
      boolean isInner = call.kind() == Instruction.Kind.NEW && isInner(call.ownerType());
      if (callee != null
          && self.test(argument)
          && (isInner || callee.is(Modifier.STATIC))
          && !entered.contains(callee)) {
        run(
            callee,
            constructor,
            value -> value.origins().equals(parameter) || (isInner && isOuter(value)));
      } else if (!isInner && (self.test(argument) || isAmong(argument, self))) {
        empty.clear();
        defaults.clear();
      }
    }
  }

  /** Whether a value is an array or a list with the object in it. */
  private static boolean isAmong(Value value, Predicate<Value> self) {
    return value.items().contains(new Origin.This())
        || value.sources().stream()
            .filter(each -> each.kind() == Instruction.Kind.ARRAY)
            .flatMap(array -> array.arguments().stream())
            .anyMatch(self);
  }

  private static boolean isInner(ClassNode type) {
    return type.members().stream().anyMatch(each -> each.name().startsWith("this$"));
  }

  /** Whether a value is the outer object of an inner class. */
  private static boolean isOuter(Value value) {
    return value
        .only(Instruction.Kind.READ)
        .filter(read -> read.name().startsWith("this$") && read.receiver().isThis())
        .isPresent();
  }

  /** Whether a write stores only a placeholder, such as Kotlin's obligatory initial value. */
  private static boolean isBlank(Instruction write) {
    return BLANKS.containsAll(write.arguments().get(0).origins());
  }

  private void write(Instruction write, MemberNode field) {
    Use use = isBlank(write) ? null : empty.remove(field);
    if (use != null && write.arguments().get(0).isConstant() && use.element().equals(field)) {
      defaults.put(field, use);
    }
  }

  private static boolean runsAtOnce(@Nullable Instruction lambda) {
    return lambda == null
        || (runsAtOnce(lambda.lambda())
            && lambda.consumers().stream()
                .anyMatch(call -> call.receiver().origins().contains(lambda) || isEager(call)));
  }

  private static boolean isEager(Instruction call) {
    return call.kind() == Instruction.Kind.CALL
        && call.owner().startsWith("java.")
        && (EAGER.contains(call.name())
            || (call.owner().startsWith("java.util.stream.")
                && call.consumers().stream()
                    .filter(
                        next ->
                            call.body().mayFollow(call, next) && !next.body().mayFollow(next, call))
                    .anyMatch(Construction::isEager)));
  }

  private void read(Instruction read, MemberNode field, MemberNode constructor) {
    if (isProvisional) {
      return;
    }
    Use preset = defaults.get(field);
    if (preset != null) {
      verdicts.add(
          preset.unknown(
              Names.of(read.element()) + " reads the field while it still has its default"));
    }
    Use use = empty.get(field);
    if (use == null || isGuarded(read, field) || isWrittenByInnerClass(field)) {
      return;
    }
    Verdict verdict =
        use.dead(
                "This field is still null or zero when the constructor reads it, since it is filled only after the object is made. Take the value as a parameter of the constructor, or read it in a method that runs later, such as one with @PostConstruct or @BeforeEach.")
            .withSubject(field.name());
    if (read.element().equals(constructor)) {
      verdicts.add(verdict.at(constructor, read.line()).withDetail(Names.of(field)));
    } else {
      verdicts.add(
          verdict
              .at(
                  field.type().equals(read.element().type()) && field.type().equals(type)
                      ? field
                      : constructor)
              .withDetail(Names.of(read.element()) + " reads " + Names.of(field)));
    }
  }

  private boolean isWrittenByInnerClass(MemberNode field) {
    return app.code().accesses(field, Instruction.Kind.WRITE).stream()
        .anyMatch(write -> isOuter(write.receiver()));
  }

  /**
   * Whether a read allows for a field that is not yet set. A method that supplies a default, or
   * that also runs later and tests the field, expects null.
   */
  private boolean isGuarded(Instruction read, MemberNode field) {
    List<Instruction> accesses =
        read.body().instructions().stream()
            .filter(
                each ->
                    each.name().equals(field.name()) && each.target().equals(Optional.of(field)))
            .toList();
    return accesses.stream()
            .anyMatch(each -> each.kind() == Instruction.Kind.WRITE && !isBlank(each))
        || (accesses.size() > 1
            && accesses.get(0).consumers().isEmpty()
            && read.element() instanceof MemberNode method
            && method.kind() == IndexedElement.Kind.METHOD
            && (app.code().callers(method).size() > 1 || !method.is(Modifier.PRIVATE)));
  }
}
