package dev.postil.check.code;

import dev.postil.index.ClassName;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A receiver, an argument or a result. Where branches meet, it has several origins. */
public final class Value {
  /** The receiver of a static member. It has no origin. */
  static final Value NONE = new Value();

  static final Value OTHER = of(new Origin.Other());

  /** Methods whose result is a collection of their arguments. */
  private static final Set<String> COLLECTORS =
      Set.of("of", "asList", "singleton", "singletonList", "listOf", "setOf", "copyOf", "toArray");

  private final List<Origin> direct = new ArrayList<>(1);
  private final List<Value> merged = new ArrayList<>(0);
  private @Nullable Set<Origin> origins;

  Value() {}

  static Value of(Origin origin) {
    Value value = new Value();
    value.direct.add(origin);
    return value;
  }

  /** Only while a body is being built, when a loop may lead back to this value. */
  void merge(Value other) {
    merged.add(other);
  }

  public Set<Origin> origins() {
    if (origins == null) {
      Set<Origin> found = new LinkedHashSet<>();
      Set<Value> seen = new HashSet<>();
      Deque<Value> pending = new ArrayDeque<>(List.of(this));
      for (Value next = pending.poll(); next != null; next = pending.poll()) {
        if (seen.add(next)) {
          found.addAll(next.direct);
          pending.addAll(next.merged);
        }
      }
      origins = found;
    }
    return origins;
  }

  /** Whether it is {@code this} on every path. */
  public boolean isThis() {
    return origins().size() == 1 && mayBeThis();
  }

  public boolean mayBeThis() {
    return origins().stream().anyMatch(Origin.This.class::isInstance);
  }

  /** The instructions whose result it may be. */
  public List<Instruction> sources() {
    return origins().stream()
        .filter(Instruction.class::isInstance)
        .map(Instruction.class::cast)
        .toList();
  }

  /** The instruction whose result it is on every path, if that is of this kind. */
  public Optional<Instruction> only(Instruction.Kind kind) {
    return origins().size() == 1
        ? sources().stream().filter(source -> source.kind() == kind).findFirst()
        : Optional.empty();
  }

  /** As {@link #origins}, with the items of arrays and of {@code List.of} and its kin. */
  public Set<Origin> items() {
    Set<Origin> items = new LinkedHashSet<>();
    Set<Origin> seen = new HashSet<>();
    Deque<Origin> pending = new ArrayDeque<>(origins());
    for (Origin next = pending.poll(); next != null; next = pending.poll()) {
      if (!(next instanceof Instruction source && collects(source))) {
        items.add(next);
      } else if (seen.add(source)) {
        source.operands().forEach(operand -> pending.addAll(operand.origins()));
      }
    }
    return items;
  }

  private static boolean collects(Instruction source) {
    return source.kind() == Instruction.Kind.ARRAY
        || (source.kind() == Instruction.Kind.CALL
            && COLLECTORS.contains(source.name())
            && (source.owner().startsWith("java.util.")
                || source.owner().startsWith("kotlin.collections.")));
  }

  /** Whether all its {@link #items} are literals. */
  public boolean isConstant() {
    return items().stream().allMatch(Origin.Constant.class::isInstance);
  }

  /** The literals of a type among its {@link #items}. */
  public <T> List<T> constants(Class<T> type) {
    return items().stream()
        .map(item -> item instanceof Origin.Constant constant ? constant.value() : null)
        .filter(type::isInstance)
        .map(type::cast)
        .toList();
  }

  /** The binary names of the class literals among its {@link #items}. */
  public List<String> classLiterals() {
    return constants(ClassName.class).stream().map(ClassName::typeName).toList();
  }
}
