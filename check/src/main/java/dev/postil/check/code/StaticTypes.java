package dev.postil.check.code;

import dev.postil.check.path.Types;
import dev.postil.generics.Signature;
import dev.postil.generics.TypeTree;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The generic types that declarations give to values. */
public final class StaticTypes {
  /** How many helpers a value of an open type is followed back through. */
  public static final int CALLER_DEPTH = 3;

  private static final TypeTree<String> OBJECT = TypeTree.Named.plain("java.lang.Object");

  private StaticTypes() {}

  /** Whether a type says nothing of what its values are. */
  public static boolean isOpen(TypeTree<String> type) {
    return type instanceof TypeTree.Variable<String>
        || (type instanceof TypeTree.Named<String> named
            && Set.of("java.lang.Object", "java.io.Serializable").contains(named.type()));
  }

  /** Whether a type is open, or is one like {@code List<T>} with an argument that is. */
  public static boolean hasOpenPart(TypeTree<String> type) {
    return isOpen(type)
        || (type instanceof TypeTree.Wildcard<String> wildcard
            && (wildcard.bound() == null || hasOpenPart(wildcard.bound())))
        || (type instanceof TypeTree.Named<String> named
            && named.arguments().stream().anyMatch(StaticTypes::hasOpenPart));
  }

  /** A wildcard's bound, and any other type as it is. */
  public static TypeTree<String> withoutWildcard(TypeTree<String> type) {
    return type instanceof TypeTree.Wildcard<String> wildcard
        ? Objects.requireNonNullElse(wildcard.bound(), OBJECT)
        : type;
  }

  /** Whether a type is a variable of this name, or has it as an argument or a component. */
  public static boolean mentions(TypeTree<String> type, String variable) {
    TypeTree<String> plain = withoutWildcard(type);
    return plain.equals(new TypeTree.Variable<String>(variable))
        || (plain instanceof TypeTree.ArrayOf<String> array
            && mentions(array.component(), variable))
        || (plain instanceof TypeTree.Named<String> named
            && named.arguments().stream().anyMatch(each -> mentions(each, variable)));
  }

  /** The type of a field, a parameter or a result, with the type arguments that a class gives. */
  public static TypeTree<String> in(ClassNode subtype, ElementNode element) {
    return resolve(Types.genericType(element), element.type(), subtype);
  }

  private static TypeTree<String> resolve(TypeTree<String> type, ClassNode owner, ClassNode in) {
    if (type instanceof TypeTree.Named<String> named) {
      return new TypeTree.Named<>(
          named.type(),
          named.owner(),
          named.arguments().stream().map(each -> resolve(each, owner, in)).toList());
    }
    if (type instanceof TypeTree.ArrayOf<String> array) {
      return new TypeTree.ArrayOf<>(resolve(array.component(), owner, in));
    }
    if (type instanceof TypeTree.Wildcard<String> wildcard) {
      return resolve(withoutWildcard(wildcard), owner, in);
    }
    List<Signature.TypeParameter> variables =
        owner.signature() == null ? List.of() : owner.signature().typeParameters();
    for (int i = 0; i < variables.size(); i++) {
      if (type.equals(new TypeTree.Variable<String>(variables.get(i).name()))) {
        return Types.argument(in, owner.name(), i)
            .<TypeTree<String>>map(TypeTree.Named::plain)
            .orElse(type);
      }
    }
    return type;
  }

  /** The types of a value within its method. One that is not known is open. */
  public static List<TypeTree<String>> of(Value value, Body body) {
    List<TypeTree<String>> types = new ArrayList<>();
    for (Origin origin : value.origins()) {
      if (!(origin instanceof Origin.Constant)) {
        TypeTree<String> declared = declared(origin, body);
        List<TypeTree<String>> casts =
            isOpen(declared) && !(origin instanceof Origin.Other)
                ? body.consumers(origin).stream()
                    .filter(each -> each.kind() == Instruction.Kind.CAST)
                    .<TypeTree<String>>map(cast -> TypeTree.Named.plain(cast.owner()))
                    .toList()
                : List.of();
        types.addAll(casts.isEmpty() ? List.of(declared) : casts);
      }
    }
    return types;
  }

  private static TypeTree<String> declared(Origin origin, Body body) {
    if (origin instanceof Origin.This) {
      return TypeTree.Named.plain(body.element().type().name());
    }
    if (origin instanceof Origin.Parameter parameter
        && body.element() instanceof MemberNode method) {
      return Types.genericType(method.parameters().get(parameter.index()));
    }
    if (origin instanceof Instruction source) {
      return source
          .target()
          .filter(target -> source.kind() != Instruction.Kind.NEW)
          .map(target -> in(source.ownerType(), target))
          .orElseGet(() -> TypeTree.Named.plain(source.resultType()));
    }
    return OBJECT;
  }

  /** The index of the parameter that a value is on every path, or -1. */
  public static int parameterIndex(Value value) {
    return value.origins().size() == 1
            && value.origins().iterator().next() instanceof Origin.Parameter parameter
        ? parameter.index()
        : -1;
  }
}
