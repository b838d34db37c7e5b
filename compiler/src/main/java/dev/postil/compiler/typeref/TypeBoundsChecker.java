package dev.postil.compiler.typeref;

import dev.postil.compiler.diagnostic.CompilerMessage;
import dev.postil.compiler.lookup.AnnotationMirrors;
import dev.postil.generics.TypeTree;
import dev.postil.generics.TypeTree.ArrayOf;
import dev.postil.generics.TypeTree.Named;
import dev.postil.generics.TypeTree.Wildcard;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Types;

/**
 * Checks type arguments against their bounds (JLS 4.5), which {@link Types} does not do. Where a
 * bound depends on a wildcard only its erasure is checked, so nothing that the JLS allows is
 * refused.
 */
final class TypeBoundsChecker {
  private final CompilerClassLookup classes;
  private final Types types;

  TypeBoundsChecker(CompilerClassLookup classes) {
    this.classes = classes;
    this.types = classes.types();
  }

  /** Refuses the first argument, at any depth, that is out of bounds. */
  void check(TypeTree<TypeMirror> type) {
    if (type instanceof ArrayOf<TypeMirror> array) {
      check(array.component());
    } else if (type instanceof Wildcard<TypeMirror> wildcard && wildcard.bound() != null) {
      check(wildcard.bound());
    } else if (type instanceof Named<TypeMirror> named && named.isParameterized()) {
      if (named.owner() != null) {
        check(named.owner());
      }
      named.arguments().forEach(this::check);
      checkOwnArguments(named);
    }
  }

  boolean isErasedSubtype(TypeTree<TypeMirror> type, TypeMirror supertype) {
    TypeMirror mirror = mirror(type);
    // To the compiler, int is a subtype of long.
    return (mirror.getKind().isPrimitive() || mirror.getKind() == TypeKind.VOID)
        ? mirror.getKind() == supertype.getKind()
        : types.isSubtype(types.erasure(mirror), types.erasure(supertype));
  }

  private void checkOwnArguments(Named<TypeMirror> type) {
    Map<Element, TypeMirror> arguments = new HashMap<>();
    for (Named<TypeMirror> level = type; level != null; level = level.owner()) {
      for (int i = 0; i < level.arguments().size(); i++) {
        arguments.put(parameters(level).get(i), mirror(level.arguments().get(i)));
      }
    }
    for (int i = 0; i < type.arguments().size(); i++) {
      TypeParameterElement parameter = parameters(type).get(i);
      TypeTree<TypeMirror> argument = type.arguments().get(i);
      for (TypeMirror declared : parameter.getBounds()) {
        TypeMirror bound =
            contains(declared, part -> isVariable(part) && isWildcard(substitute(part, arguments)))
                ? types.erasure(declared)
                : substitute(declared, arguments);
        if (bound.getKind() != TypeKind.ERROR && !isWithinBound(bound, argument)) {
          throw CompilerMessage.OUT_OF_BOUNDS.exception(
              argument.toSource(classes::sourceName),
              parameter,
              classes.sourceName(type.type()),
              bound);
        }
      }
    }
  }

  private static List<? extends TypeParameterElement> parameters(Named<TypeMirror> type) {
    return AnnotationMirrors.typeElement(type.type()).getTypeParameters();
  }

  private boolean isWithinBound(TypeMirror bound, TypeTree<TypeMirror> argument) {
    if (!(argument instanceof Wildcard<TypeMirror> wildcard)) {
      return types.isSubtype(types.capture(mirror(argument)), bound);
    }
    if (wildcard.bound() == null) {
      return true;
    }
    TypeMirror given = mirror(wildcard.bound());
    return wildcard.lower()
        ? types.isSubtype(types.capture(given), bound)
        : mayShareASubtype(given, bound);
  }

  private boolean mayShareASubtype(TypeMirror one, TypeMirror other) {
    boolean below = types.isSubtype(types.erasure(one), types.erasure(other));
    boolean above = types.isSubtype(types.erasure(other), types.erasure(one));
    if (below || above) {
      return (!below || haveCompatibleArguments(one, other))
          && (!above || haveCompatibleArguments(other, one));
    }
    if (one.getKind() == TypeKind.ARRAY && other.getKind() == TypeKind.ARRAY) {
      return mayShareASubtype(
          ((ArrayType) one).getComponentType(), ((ArrayType) other).getComponentType());
    }
    if (!isExtensible(one) || !isExtensible(other) || !(isInterface(one) || isInterface(other))) {
      return false;
    }
    return mayPermitASubtype(one, other) && mayPermitASubtype(other, one);
  }

  /** A sealed class has only the subtypes that it permits (JLS 5.1.6.1). */
  private boolean mayPermitASubtype(TypeMirror type, TypeMirror other) {
    TypeElement element = AnnotationMirrors.typeElement(type);
    TypeMirror erased = types.erasure(type);
    return !element.getModifiers().contains(Modifier.SEALED)
        || element.getPermittedSubclasses().stream()
            .map(types::erasure)
            // A class that is no proper subclass is javac's to report, and could lead in a circle.
            .anyMatch(
                permitted ->
                    !types.isSubtype(permitted, erased)
                        || types.isSubtype(erased, permitted)
                        || mayShareASubtype(permitted, types.erasure(other)));
  }

  private boolean haveCompatibleArguments(TypeMirror subtype, TypeMirror supertype) {
    return contains(subtype, part -> isWildcard(part) || isVariable(part))
        || contains(supertype, TypeBoundsChecker::isVariable)
        || types.isAssignable(subtype, supertype);
  }

  private static boolean isExtensible(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
        && !AnnotationMirrors.typeElement(type).getModifiers().contains(Modifier.FINAL);
  }

  private static boolean isInterface(TypeMirror type) {
    return AnnotationMirrors.typeElement(type).getKind().isInterface();
  }

  private static boolean isWildcard(TypeMirror type) {
    return type.getKind() == TypeKind.WILDCARD;
  }

  private static boolean isVariable(TypeMirror type) {
    return type.getKind() == TypeKind.TYPEVAR;
  }

  private static boolean contains(TypeMirror type, Predicate<TypeMirror> test) {
    return AnnotationMirrors.partsOf(type).stream().anyMatch(test);
  }

  private TypeMirror substitute(TypeMirror type, Map<Element, TypeMirror> arguments) {
    if (!contains(type, TypeBoundsChecker::isVariable)) {
      return type;
    }
    if (type instanceof ArrayType array) {
      return types.getArrayType(substitute(array.getComponentType(), arguments));
    }
    if (type instanceof WildcardType wildcard) {
      return wildcard.getSuperBound() != null
          ? types.getWildcardType(null, substitute(wildcard.getSuperBound(), arguments))
          : types.getWildcardType(substitute(wildcard.getExtendsBound(), arguments), null);
    }
    if (type instanceof DeclaredType declared) {
      return parameterized(
          substitute(declared.getEnclosingType(), arguments),
          AnnotationMirrors.typeElement(declared),
          declared.getTypeArguments().stream().map(part -> substitute(part, arguments)).toList());
    }
    return arguments.getOrDefault(types.asElement(type), type);
  }

  private TypeMirror mirror(TypeTree<TypeMirror> type) {
    if (type instanceof ArrayOf<TypeMirror> array) {
      return types.getArrayType(mirror(array.component()));
    }
    if (type instanceof Wildcard<TypeMirror> wildcard) {
      TypeMirror bound = wildcard.bound() == null ? null : mirror(wildcard.bound());
      return wildcard.lower()
          ? types.getWildcardType(null, bound)
          : types.getWildcardType(bound, null);
    }
    Named<TypeMirror> named = (Named<TypeMirror>) type;
    if (!named.isParameterized()) {
      return named.type();
    }
    TypeElement element = AnnotationMirrors.typeElement(named.type());
    // To the compiler, a local class of a generic class has an owner, though none can be written.
    TypeMirror owner =
        named.owner() != null
            ? mirror(named.owner())
            : ((DeclaredType) element.asType()).getEnclosingType();
    return parameterized(owner, element, named.arguments().stream().map(this::mirror).toList());
  }

  private TypeMirror parameterized(TypeMirror owner, TypeElement type, List<TypeMirror> arguments) {
    return types.getDeclaredType(
        owner instanceof DeclaredType declared ? declared : null,
        type,
        arguments.toArray(TypeMirror[]::new));
  }
}
