package dev.postil.reflect;

import static java.util.Objects.requireNonNullElse;

import dev.postil.generics.Signature;
import dev.postil.generics.Signature.TypeParameter;
import dev.postil.generics.TypeTree;
import dev.postil.generics.TypeTree.ArrayOf;
import dev.postil.generics.TypeTree.Named;
import dev.postil.generics.TypeTree.Variable;
import dev.postil.generics.TypeTree.Wildcard;
import java.lang.reflect.Executable;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.GenericDeclaration;
import java.lang.reflect.GenericSignatureFormatError;
import java.lang.reflect.MalformedParameterizedTypeException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Converts reflection's generic types to a {@link Signature}, as far as overriding needs one. */
final class ReflectionSignatures {
  private ReflectionSignatures() {}

  static Signature of(GenericDeclaration declaration) {
    List<TypeParameter> typeParameters = new ArrayList<>();
    for (TypeVariable<?> variable :
        orErased(declaration::getTypeParameters, new TypeVariable<?>[0])) {
      typeParameters.add(
          new TypeParameter(
              variable.getName(), trees(orErased(variable::getBounds, new Type[0])), 0));
    }
    if (declaration instanceof Executable method) {
      Type[] parameters = orErased(method::getGenericParameterTypes, method.getParameterTypes());
      return new Signature(typeParameters, trees(parameters), List.of());
    }
    Class<?> type = (Class<?>) declaration;
    List<TypeTree<String>> supertypes = trees(orErased(type::getGenericInterfaces, new Type[0]));
    supertypes.add(0, tree(orErased(type::getGenericSuperclass, Object.class)));
    return new Signature(typeParameters, List.of(), supertypes);
  }

  /** A signature that names a missing class, or that an obfuscator broke, counts as erased. */
  private static <T> T orErased(Supplier<? extends @Nullable T> generic, T erased) {
    try {
      return requireNonNullElse(generic.get(), erased);
    } catch (TypeNotPresentException
        | MalformedParameterizedTypeException
        | GenericSignatureFormatError unreadable) {
      return erased;
    }
  }

  private static List<TypeTree<String>> trees(Type[] types) {
    List<TypeTree<String>> trees = new ArrayList<>();
    for (Type type : types) {
      trees.add(tree(type));
    }
    return trees;
  }

  /** Overriding compares erasures, so a wildcard's bound is not needed. */
  private static TypeTree<String> tree(@Nullable Type type) {
    if (type instanceof TypeVariable<?> variable) {
      return new Variable<>(variable.getName());
    }
    if (type instanceof GenericArrayType array) {
      return new ArrayOf<>(tree(array.getGenericComponentType()));
    }
    if (type instanceof ParameterizedType generic) {
      return new Named<>(
          generic.getRawType().getTypeName(),
          generic.getOwnerType() instanceof ParameterizedType owner
              ? (Named<String>) tree(owner)
              : null,
          trees(generic.getActualTypeArguments()));
    }
    return type instanceof Class<?> plain
        ? Named.plain(plain.getTypeName())
        : new Wildcard<>(null, false);
  }
}
