package dev.postil.check.caches;

import dev.postil.check.beans.Beans;
import dev.postil.check.code.Callees;
import dev.postil.check.code.Instruction;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.generics.TypeTree;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the own classes whose objects are told apart by identity. */
public final class Equality {
  private Equality() {}

  /** The part of a value that equal calls do not share, if it has one. */
  public static Optional<String> identityIn(ElementNode value, Application app) {
    return identityIn(value, app, new HashSet<>());
  }

  /** Why the object that an instruction makes equals no other, if it has no {@code equals}. */
  public static Optional<String> identityOf(Instruction made, Application app) {
    if (made.captures()) {
      return Optional.of("a lambda that captures values has no equals, so leave it out of key");
    }
    return made.kind() == Instruction.Kind.NEW
            && app.classPath().isOwn(made.ownerType())
            && equalsOf(made.ownerType()).isEmpty()
        ? identityOf(made.ownerType(), app, new HashSet<>())
        : Optional.empty();
  }

  private static Optional<String> identityIn(
      ElementNode value, Application app, Set<ClassNode> seen) {
    ClassPath path = app.classPath();
    List<String> classes = Types.classesIn(Types.genericType(value));
    boolean holds =
        Types.isA(
            Types.typeOf(value), "java.util.Collection", "java.util.Map", "java.util.Optional");
    return (holds ? itemsOf(Types.genericType(value)) : classes.stream().limit(1))
        .map(path::type)
        .filter(type -> path.isOwn(type) && seen.add(type) && Beans.of(app).having(type).isEmpty())
        .flatMap(
            type -> {
              List<Optional<String>> each =
                  path.concrete(type).stream().map(one -> identityOf(one, app, seen)).toList();
              return each.stream().allMatch(Optional::isPresent)
                  ? each.stream().flatMap(Optional::stream)
                  : Stream.empty();
            })
        .findFirst();
  }

  /** The classes that a collection's type names as its arguments, without their own arguments. */
  private static Stream<String> itemsOf(TypeTree<String> type) {
    return type instanceof TypeTree.Named<String> named
        ? named.arguments().stream().flatMap(each -> Types.classesIn(each).stream().limit(1))
        : Stream.empty();
  }

  private static Optional<String> identityOf(ClassNode type, Application app, Set<ClassNode> seen) {
    if (!mayBeMadeAnew(type, app)) {
      return Optional.empty();
    }
    MemberNode equals = equalsOf(type).orElse(null);
    if (equals == null || override(type, "hashCode", "()I").isEmpty()) {
      return Optional.of(Names.of(type) + " has no " + (equals == null ? "equals" : "hashCode"));
    }
    for (MemberNode field : comparedFields(equals, app)) {
      Optional<String> part =
          field.typeName().endsWith("[]")
              ? Optional.of(Names.of(field) + " is an array")
              : identityIn(field, app, seen);
      if (part.isPresent()) {
        return part;
      }
    }
    return Optional.empty();
  }

  private static Optional<MemberNode> override(ClassNode type, String name, String descriptor) {
    return Types.superclasses(type).stream()
        .flatMap(each -> each.members().stream())
        .filter(each -> each.name().equals(name) && each.descriptor().equals(descriptor))
        .findFirst();
  }

  /** The fields that an {@code equals} method compares by their own {@code equals}. */
  private static List<MemberNode> comparedFields(MemberNode equals, Application app) {
    List<Instruction> code =
        app.classPath().isOwn(equals) ? app.code().body(equals).instructions() : List.of();
    if (Types.isRecord(equals.type()) && code.size() == 1) {
      return Types.fields(equals.type()).stream()
          .filter(field -> !field.is(Modifier.STATIC))
          .toList();
    }
    return code.stream()
        .filter(
            each ->
                each.kind() == Instruction.Kind.CALL
                    && each.name().matches("equals|areEqual")
                    && !each.owner().equals("java.util.Arrays"))
        .flatMap(call -> call.operands().stream())
        .flatMap(operand -> Callees.fieldOf(operand, app.code(), app.classPath()).stream())
        .toList();
  }

  /** Whether all its instances are made once, as those of a Kotlin object are. */
  private static boolean hasOnlyConstants(ClassNode type, Application app) {
    return Types.constructors(type).stream().allMatch(each -> each.is(Modifier.PRIVATE))
        && app.code().creations(type).stream()
            .allMatch(each -> each.element() instanceof ClassNode);
  }

  /**
   * Names a value's class if its hash is its identity, or with {@code asText} if its text shows
   * that hash.
   */
  public static Optional<String> identityHashOf(
      ElementNode value, boolean asText, Application app) {
    ClassNode declared = Types.typeOf(value);
    List<ClassNode> classes = app.classPath().concrete(declared);
    return app.classPath().isOwn(declared)
            && !classes.isEmpty()
            && Beans.of(app).having(declared).isEmpty()
            && classes.stream()
                .allMatch(
                    type ->
                        mayBeMadeAnew(type, app)
                            && override(type, "hashCode", "()I").isEmpty()
                            && (!asText
                                || override(type, "toString", "()Ljava/lang/String;").isEmpty()))
        ? Optional.of(Names.of(declared) + " has no " + (asText ? "toString" : "hashCode"))
        : Optional.empty();
  }

  public static Optional<MemberNode> equalsOf(ClassNode type) {
    return override(type, "equals", "(Ljava/lang/Object;)Z");
  }

  private static boolean mayBeMadeAnew(ClassNode type, Application app) {
    return Types.missingSupertype(type).isEmpty()
        && !Types.isA(type, "java.lang.Enum")
        && !hasOnlyConstants(type, app);
  }
}
