package dev.postil.typeref;

import static java.util.stream.Collectors.joining;

import dev.postil.generics.TypeTree;
import dev.postil.generics.TypeTree.ArrayOf;
import dev.postil.generics.TypeTree.Named;
import dev.postil.generics.TypeTree.Wildcard;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Converts between trees and reflection's types. The records here are no second tree: {@code
 * TypeRefs.resolve} must return a {@link Type}, and the JDK has no public way to make one. They
 * match the JDK's own in equality, hash code and name.
 */
public final class ReflectionTypeConverter {
  private ReflectionTypeConverter() {}

  /** The type that reflection would give a field of type {@code tree}. */
  public static Type toType(TypeTree<Class<?>> tree) {
    if (tree instanceof ArrayOf<Class<?>> array) {
      Type component = toType(array.component());
      return component instanceof Class<?> plain
          ? plain.arrayType()
          : new GenericArrayTypeImpl(component);
    }
    if (tree instanceof Wildcard<Class<?>> wildcard) {
      Type bound = wildcard.bound() == null ? Object.class : toType(wildcard.bound());
      return wildcard.lower()
          ? new WildcardTypeImpl(Object.class, bound)
          : new WildcardTypeImpl(bound, null);
    }
    Named<Class<?>> named = (Named<Class<?>>) tree;
    if (!named.isParameterized()) {
      return named.type();
    }
    return new ParameterizedTypeImpl(
        named.type(),
        named.owner() == null ? named.type().getDeclaringClass() : toType(named.owner()),
        named.arguments().stream().map(ReflectionTypeConverter::toType).toList());
  }

  /**
   * The tree of {@code type}, which any library may have made.
   *
   * @throws BadTypeRefException if it holds a type variable or has the wrong number of arguments
   */
  public static TypeTree<Class<?>> toTree(Type type, ClassLookup<Class<?>> classes) {
    if (type instanceof Class<?> plain) {
      return plain.isArray()
          ? new ArrayOf<>(toTree(plain.getComponentType(), classes))
          : Named.plain(plain);
    }
    if (type instanceof GenericArrayType array) {
      return new ArrayOf<>(toTree(array.getGenericComponentType(), classes));
    }
    if (type instanceof ParameterizedType parameterized) {
      return toNamed(parameterized, classes);
    }
    if (type instanceof WildcardType wildcard) {
      boolean lower = wildcard.getLowerBounds().length > 0;
      Type[] bounds = lower ? wildcard.getLowerBounds() : wildcard.getUpperBounds();
      boolean unbounded = !lower && (bounds.length == 0 || bounds[0].equals(Object.class));
      if (bounds.length <= 1) {
        return new Wildcard<>(unbounded ? null : toTree(bounds[0], classes), lower);
      }
    }
    throw type instanceof TypeVariable<?>
        ? BadTypeRefException.typeVariable(type.getTypeName())
        : new BadTypeRefException(type.getTypeName() + " is not a type that Java can spell");
  }

  private static Named<Class<?>> toNamed(ParameterizedType type, ClassLookup<Class<?>> classes) {
    Class<?> raw = (Class<?>) type.getRawType();
    Named<Class<?>> owner =
        type.getOwnerType() instanceof ParameterizedType around
                && TypeArgumentRules.needsOwner(raw, classes)
            ? toNamed(around, classes)
            : null;
    List<TypeTree<Class<?>>> arguments =
        Arrays.stream(type.getActualTypeArguments()).map(each -> toTree(each, classes)).toList();
    return TypeArgumentRules.checked(raw, owner, arguments, classes);
  }

  private record ParameterizedTypeImpl(Class<?> raw, @Nullable Type owner, List<Type> arguments)
      implements ParameterizedType {
    @Override
    public Type getRawType() {
      return raw;
    }

    @Override
    public @Nullable Type getOwnerType() {
      return owner;
    }

    @Override
    public Type[] getActualTypeArguments() {
      return arguments.toArray(Type[]::new);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof ParameterizedType that
          && raw.equals(that.getRawType())
          && Objects.equals(owner, that.getOwnerType())
          && arguments.equals(Arrays.asList(that.getActualTypeArguments()));
    }

    @Override
    public int hashCode() {
      return raw.hashCode() ^ Objects.hashCode(owner) ^ arguments.hashCode();
    }

    @Override
    public String toString() {
      String name = owner == null ? raw.getName() : owner.getTypeName() + "$" + raw.getSimpleName();
      return arguments.isEmpty()
          ? name
          : arguments.stream().map(Type::getTypeName).collect(joining(", ", name + "<", ">"));
    }
  }

  private record GenericArrayTypeImpl(Type component) implements GenericArrayType {
    @Override
    public Type getGenericComponentType() {
      return component;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof GenericArrayType that
          && component.equals(that.getGenericComponentType());
    }

    @Override
    public int hashCode() {
      return component.hashCode();
    }

    @Override
    public String toString() {
      return component.getTypeName() + "[]";
    }
  }

  private record WildcardTypeImpl(Type upper, @Nullable Type lower) implements WildcardType {
    @Override
    public Type[] getUpperBounds() {
      return new Type[] {upper};
    }

    @Override
    public Type[] getLowerBounds() {
      return lower == null ? new Type[0] : new Type[] {lower};
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof WildcardType that
          && Arrays.equals(getUpperBounds(), that.getUpperBounds())
          && Arrays.equals(getLowerBounds(), that.getLowerBounds());
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(getUpperBounds()) ^ Arrays.hashCode(getLowerBounds());
    }

    @Override
    public String toString() {
      if (lower != null) {
        return "? super " + lower.getTypeName();
      }
      return upper.equals(Object.class) ? "?" : "? extends " + upper.getTypeName();
    }
  }
}
