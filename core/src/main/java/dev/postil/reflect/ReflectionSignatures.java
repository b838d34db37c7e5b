package dev.postil.reflect;

import static java.util.Objects.requireNonNullElse;

import dev.postil.generics.Signature;
import dev.postil.generics.Signature.TypeParameter;
import dev.postil.generics.TypeTree;
import dev.postil.generics.TypeTree.ArrayOf;
import dev.postil.generics.TypeTree.Named;
import dev.postil.generics.TypeTree.Variable;
import dev.postil.generics.TypeTree.Wildcard;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.GenericDeclaration;
import java.lang.reflect.GenericSignatureFormatError;
import java.lang.reflect.MalformedParameterizedTypeException;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Converts reflection's generic types to a {@link Signature}, as far as overriding needs one. */
final class ReflectionSignatures {
  private ReflectionSignatures() {}

  /** Null if there is none, or if an obfuscator broke it, so that the erased types count. */
  static @Nullable Signature of(GenericDeclaration declaration) {
    try {
      return convert(declaration);
    } catch (TypeNotPresentException | NoClassDefFoundError missing) {
      return fromClassFile(declaration, missing);
    } catch (MalformedParameterizedTypeException | GenericSignatureFormatError stale) {
      return fromClassFile(declaration, null);
    }
  }

  private static @Nullable Signature convert(GenericDeclaration declaration) {
    List<TypeParameter> typeParameters = new ArrayList<>();
    for (TypeVariable<?> variable : declaration.getTypeParameters()) {
      typeParameters.add(new TypeParameter(variable.getName(), trees(variable.getBounds()), 0));
    }
    if (declaration instanceof Executable method) {
      Type[] parameters = method.getGenericParameterTypes();
      return typeParameters.isEmpty() && Arrays.equals(parameters, method.getParameterTypes())
          ? null
          : new Signature(typeParameters, trees(parameters), List.of());
    }
    Class<?> type = (Class<?>) declaration;
    List<TypeTree<String>> supertypes = trees(type.getGenericInterfaces());
    supertypes.add(0, tree(requireNonNullElse(type.getGenericSuperclass(), Object.class)));
    return new Signature(typeParameters, List.of(), supertypes);
  }

  private static @Nullable Signature fromClassFile(
      GenericDeclaration declaration, @Nullable Throwable missing) {
    Class<?> type =
        declaration instanceof Executable method
            ? method.getDeclaringClass()
            : (Class<?>) declaration;
    ClassFileFallback classFile = ClassFileFallback.of(type);
    if (classFile == null && missing != null) {
      throw ClassFileFallback.cannotSearch("generic types", type, missing);
    }
    if (classFile == null || declaration == type) {
      return classFile == null ? null : Signature.parse(classFile.signature());
    }
    ClassFileMethod method =
        classFile.method(
            declaration instanceof Method plain
                ? plain.getName() + org.objectweb.asm.Type.getMethodDescriptor(plain)
                : "<init>"
                    + org.objectweb.asm.Type.getConstructorDescriptor(
                        (Constructor<?>) declaration));
    return method == null ? null : Signature.parse(method.signature());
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
