package dev.postil.check.code;

import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The code of one method as its source has it. The instructions of its lambdas, and of the
 * accessors and default-argument stubs that it calls, stand in their place.
 */
public final class Body {
  private final ElementNode element;
  final List<Instruction> instructions = new ArrayList<>();
  final Map<Integer, String> parameterNames = new HashMap<>();

  /** The pairs of values that it compares with {@code ==}. */
  final List<List<Value>> identities = new ArrayList<>(0);

  ControlFlow flow = new ControlFlow();

  private final Map<Integer, BitSet> reachable = new HashMap<>();
  private @Nullable Map<Origin, List<Instruction>> consumers;

  Body(ElementNode element) {
    this.element = element;
  }

  /** The method or constructor, or the class for its static initializer. */
  public ElementNode element() {
    return element;
  }

  /** In the order of the class file. There are none if the method is abstract. */
  public List<Instruction> instructions() {
    return instructions;
  }

  public List<Instruction> instructions(Instruction.Kind kind) {
    return instructions.stream().filter(each -> each.kind() == kind).toList();
  }

  /** What the method itself returns, or with a lambda given, what that returns. */
  public List<Value> results(@Nullable Instruction lambda) {
    return instructions(Instruction.Kind.RETURN).stream()
        .filter(each -> Objects.equals(each.lambda(), lambda))
        .flatMap(each -> each.arguments().stream())
        .toList();
  }

  /** The name of a parameter in the debug information. */
  public Optional<String> parameterName(int index) {
    return Optional.ofNullable(parameterNames.get(index));
  }

  /** The instructions that may get a value of this origin as a receiver or an argument. */
  public List<Instruction> consumers(Origin origin) {
    if (consumers == null) {
      Map<Origin, List<Instruction>> all = new HashMap<>();
      for (Instruction each : instructions) {
        each.operands().stream()
            .flatMap(operand -> operand.origins().stream())
            .distinct()
            .forEach(from -> all.computeIfAbsent(from, absent -> new ArrayList<>()).add(each));
      }
      consumers = all;
    }
    return consumers.getOrDefault(origin, List.of());
  }

  /** The instructions whose results are compared by {@code ==} with a value of this origin. */
  public List<Instruction> comparedWith(Origin origin) {
    return identities.stream()
        .filter(pair -> pair.stream().anyMatch(each -> each.origins().contains(origin)))
        .flatMap(List::stream)
        .flatMap(each -> each.sources().stream())
        .filter(each -> !each.equals(origin))
        .toList();
  }

  /** The erased types that a value is known to have. An origin of unknown type gives none. */
  public List<ClassNode> typesOf(Value value) {
    List<String> names = new ArrayList<>();
    for (Origin origin : value.origins()) {
      if (origin instanceof Origin.This) {
        names.add(element.type().name());
      } else if (origin instanceof Origin.Parameter parameter
          && element instanceof MemberNode method) {
        names.add(method.parameterTypes().get(parameter.index()));
      } else if (origin instanceof Instruction source) {
        // The compiler casts the result of a generic method at once.
        names.add(
            consumers(source).stream()
                .filter(
                    each ->
                        each.kind() == Instruction.Kind.CAST
                            && each.offset() == source.offset() + 1)
                .map(Instruction::owner)
                .findFirst()
                .orElse(source.resultType()));
      }
    }
    return names.stream().distinct().map(element.type().resolver()::type).toList();
  }

  /** Whether some path runs one instruction and later the other. */
  public boolean mayFollow(Instruction first, Instruction second) {
    return reachable
            .computeIfAbsent(first.offset(), start -> flow.reachableFrom(start, -1))
            .get(second.offset())
        || (first.offset() == second.offset()
            && instructions.indexOf(first) < instructions.indexOf(second));
  }

  /** Whether every path to the second instruction runs the first, outside any lambda. */
  public boolean mustPrecede(Instruction first, Instruction second) {
    return first.lambda() == null
        && mayFollow(first, second)
        && (first.offset() == 0 || !flow.reachableFrom(0, first.offset()).get(second.offset()));
  }
}
