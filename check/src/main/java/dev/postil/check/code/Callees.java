package dev.postil.check.code;

import dev.postil.check.path.ClassPath;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;

/** Follows a call into the application's own code. */
public final class Callees {
  private Callees() {}

  /** The returns of the own methods that a call may run, without those of their lambdas. */
  public static List<Instruction> returns(Instruction call, Code code, ClassPath path) {
    return of(call, code, path).stream()
        .flatMap(method -> code.body(method).instructions(Instruction.Kind.RETURN).stream())
        .filter(each -> each.lambda() == null)
        .toList();
  }

  /** The own methods with a body that a call may run, apart from those of tests. */
  public static List<MemberNode> of(Instruction call, Code code, ClassPath path) {
    if (call.kind() != Instruction.Kind.CALL || !path.isOwn(call.ownerType())) {
      return List.of();
    }
    List<ClassNode> receivers =
        path.concrete(call.ownerType()).stream().filter(type -> !path.isTest(type)).toList();
    return (receivers.isEmpty()
            ? call.target().stream()
            : receivers.stream().flatMap(type -> code.dispatch(call, type).stream()))
        .filter(method -> path.isOwn(method) && !method.is(Modifier.ABSTRACT))
        .distinct()
        .toList();
  }

  /** The field that a value is read from on every path, directly or by an own getter. */
  public static Optional<MemberNode> fieldOf(Value value, Code code, ClassPath path) {
    Value read =
        value.only(Instruction.Kind.CALL).flatMap(Instruction::target).filter(path::isOwn).stream()
            .map(
                getter ->
                    code.body(getter).results(null).stream()
                        .filter(each -> !each.isConstant())
                        .toList())
            .filter(results -> results.size() == 1)
            .map(results -> results.get(0))
            .findFirst()
            .orElse(value);
    return read.only(Instruction.Kind.READ).flatMap(Instruction::target);
  }
}
