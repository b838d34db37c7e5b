package dev.postil.index.model;

import static dev.postil.index.store.StoredAttributes.TypeAnnotation.FIELD;
import static dev.postil.index.store.StoredAttributes.TypeAnnotation.PARAMETER;
import static dev.postil.index.store.StoredAttributes.TypeAnnotation.RETURN;

import dev.postil.generics.Signature;
import dev.postil.generics.TypeTree;
import dev.postil.generics.TypeTree.ArrayOf;
import dev.postil.generics.TypeTree.Named;
import dev.postil.generics.TypeTree.Variable;
import dev.postil.index.IndexedElement.Kind;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.error.InputLimits;
import dev.postil.index.store.StoredAttributes;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the type that each type annotation's target names (JVMS 4.7.20.1). An entry that does not
 * fit the signature is a compiler's bug, and is skipped as reflection skips it.
 */
final class TypeAnnotationTargets {
  private static final int CLASS_TYPE_PARAMETER = 0x00;
  private static final int METHOD_TYPE_PARAMETER = 0x01;
  private static final int SUPERTYPE = 0x10;
  private static final int CLASS_BOUND = 0x11;
  private static final int METHOD_BOUND = 0x12;
  private static final int RECEIVER = 0x15;
  private static final int THROWS = 0x17;
  private static final int SUPERCLASS_INDEX = 0xFFFF;

  /** One of the types that a declaration names, such as its "return" type. */
  private record Target(String name, TypeTree<String> type) {}

  private TypeAnnotationTargets() {}

  static List<TypeUseNode> of(ElementNode declaration, StoredAttributes attributes) {
    // Compilers write the entries in any order. Sorting by position puts a type before its parts.
    List<TypeUseNode> uses = List.of();
    List<StoredAttributes.TypeAnnotation> entries = attributes.typeAnnotations();
    for (int i = 0; i < entries.size(); i++) {
      String position =
          isOn(declaration, entries.get(i)) ? positionOf(declaration, entries.get(i)) : null;
      if (position != null) {
        uses = uses.isEmpty() ? new ArrayList<>(2) : uses;
        useAt(position, declaration, uses).stored().add(entries.get(i).annotation());
      }
    }
    return uses;
  }

  /** Finds or inserts it in a list that is sorted by position. */
  private static TypeUseNode useAt(
      String position, ElementNode declaration, List<TypeUseNode> uses) {
    int low = 0;
    for (int high = uses.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      int order = uses.get(middle).position().compareTo(position);
      if (order == 0) {
        return uses.get(middle);
      }
      low = order < 0 ? middle + 1 : low;
      high = order < 0 ? high : middle;
    }
    uses.add(low, new TypeUseNode(declaration, position, new ArrayList<>(1)));
    return uses.get(low);
  }

  /** The class or member that has the entry, or its parameter. Null if there is no such one. */
  static @Nullable ElementNode ownerOf(ElementNode holder, StoredAttributes.TypeAnnotation entry) {
    if (entry.target() != PARAMETER || !(holder instanceof MemberNode method)) {
      return holder;
    }
    int index = method.typeAnnotationOffset() + entry.index();
    return index < method.parameterCount() ? new ParameterNode(method, index) : null;
  }

  private static boolean isOn(ElementNode declaration, StoredAttributes.TypeAnnotation entry) {
    return declaration instanceof ParameterNode parameter
        ? entry.target() == PARAMETER
            && parameter.index() == parameter.parent().typeAnnotationOffset() + entry.index()
        : entry.target() != PARAMETER;
  }

  /** Where in the types of its owner the entry stands. Null if it does not fit the signature. */
  static @Nullable String positionOf(
      ElementNode declaration, StoredAttributes.TypeAnnotation entry) {
    // Most stand on a top-level type as a whole, and for those the signature need not be parsed.
    if (entry.path().isEmpty()) {
      if (declaration instanceof ParameterNode parameter) {
        if (!parameter.parent().shape().mayBeNested(parameter.index())) {
          return "parameter";
        }
      } else if (declaration instanceof MemberNode member && !member.shape().mayBeNested()) {
        if (entry.target() == RETURN && member.kind() == Kind.METHOD) {
          return "return";
        }
        if (entry.target() == FIELD && member.kind() == Kind.FIELD) {
          return "field";
        }
      }
    }
    Target target = target(declaration, entry);
    // ecj gives a type parameter the path of its bound, and reflection ignores a path there.
    List<Integer> path = entry.target() <= METHOD_TYPE_PARAMETER ? List.of() : entry.path();
    String steps =
        target == null ? null : TypePaths.steps(target.type(), path, declaration.type().resolver());
    return target == null || steps == null ? null : target.name().concat(steps);
  }

  private static @Nullable Target target(
      ElementNode declaration, StoredAttributes.TypeAnnotation entry) {
    if (declaration instanceof ClassNode type) {
      return ofClass(type, entry);
    }
    if (declaration instanceof ParameterNode parameter) {
      return ofParameter(parameter, entry.index());
    }
    MemberNode member = (MemberNode) declaration;
    if (member.isExecutable()) {
      return ofMethod(member, entry);
    }
    return entry.target() != FIELD
        ? null
        : new Target(
            member.kind() == Kind.FIELD ? "field" : "record-component",
            typeAt(member.signature(), 0, member.typeName()));
  }

  private static @Nullable Target ofClass(ClassNode type, StoredAttributes.TypeAnnotation entry) {
    if (entry.target() == CLASS_TYPE_PARAMETER || entry.target() == CLASS_BOUND) {
      return ofTypeParameter(type.typeParameters(), entry, entry.target() == CLASS_BOUND);
    }
    if (entry.target() != SUPERTYPE) {
      return null;
    }
    if (entry.index() == SUPERCLASS_INDEX) {
      ClassNode superclass = type.superclass();
      return superclass == null
          ? null
          : new Target("superclass", typeAt(type.signature(), 0, superclass.name()));
    }
    return entry.index() >= type.interfaces().size()
        ? null
        : new Target(
            "interface " + entry.index(),
            typeAt(
                type.signature(), entry.index() + 1, type.interfaces().get(entry.index()).name()));
  }

  private static @Nullable Target ofMethod(
      MemberNode method, StoredAttributes.TypeAnnotation entry) {
    Signature signature = method.signature();
    boolean constructor = method.kind() == Kind.CONSTRUCTOR;
    return switch (entry.target()) {
      case METHOD_TYPE_PARAMETER, METHOD_BOUND ->
          ofTypeParameter(
              signature == null ? List.of() : signature.typeParameters(),
              entry,
              entry.target() == METHOD_BOUND);
      case RETURN ->
          new Target(
              "return",
              constructor
                  ? declaredType(method.type(), 0)
                  : typeAt(signature, 0, method.typeName()));
      case RECEIVER -> ofReceiver(method);
      case THROWS -> ofThrown(method, entry.index());
      default -> null;
    };
  }

  private static @Nullable Target ofReceiver(MemberNode method) {
    ClassNode receiver =
        method.kind() == Kind.CONSTRUCTOR ? method.type().enclosing() : method.type();
    return receiver == null || method.is(Modifier.STATIC)
        ? null
        : new Target("receiver", declaredType(receiver, 0));
  }

  private static @Nullable Target ofThrown(MemberNode method, int index) {
    List<String> thrown = method.attributes().exceptions();
    return index >= thrown.size()
        ? null
        : new Target("throws " + index, typeAt(method.signature(), index + 1, thrown.get(index)));
  }

  /** The entry's index and the signature may each leave out implicit parameters. */
  private static Target ofParameter(ParameterNode parameter, int declaredIndex) {
    MemberNode method = parameter.parent();
    Signature signature = method.signature();
    List<TypeTree<String>> generic = signature == null ? List.of() : signature.parameters();
    int index = generic.size() == method.parameterCount() ? parameter.index() : declaredIndex;
    return new Target(
        "parameter", index < generic.size() ? generic.get(index) : erased(parameter.typeName()));
  }

  private static @Nullable Target ofTypeParameter(
      List<Signature.TypeParameter> parameters,
      StoredAttributes.TypeAnnotation entry,
      boolean onBound) {
    if (entry.index() >= parameters.size()) {
      return null;
    }
    Signature.TypeParameter parameter = parameters.get(entry.index());
    String name = "type-parameter " + entry.index();
    if (!onBound) {
      return new Target(name, new Variable<>(parameter.name()));
    }
    int bound = entry.bound() - parameter.firstBoundIndex();
    return bound < 0 || bound >= parameter.bounds().size()
        ? null
        : new Target(name + "/bound " + bound, parameter.bounds().get(bound));
  }

  private static TypeTree<String> typeAt(@Nullable Signature signature, int index, String erasure) {
    return signature != null && index < signature.types().size()
        ? signature.types().get(index)
        : erased(erasure);
  }

  private static TypeTree<String> erased(String typeName) {
    String element = Descriptors.elementType(typeName);
    TypeTree<String> type = Named.plain(element);
    for (int i = element.length(); i < typeName.length(); i += 2) {
      type = new ArrayOf<>(type);
    }
    return type;
  }

  /** A class with its own variables as arguments. */
  private static Named<String> declaredType(ClassNode type, int depth) {
    List<TypeTree<String>> variables = new ArrayList<>();
    for (Signature.TypeParameter parameter : type.typeParameters()) {
      variables.add(new Variable<>(parameter.name()));
    }
    ClassNode outer = depth < InputLimits.TYPE_DEPTH ? type.outer() : null;
    return new Named<>(
        type.name(), outer == null ? null : declaredType(outer, depth + 1), variables);
  }
}
