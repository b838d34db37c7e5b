package dev.postil.instance;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.GenericSignatureFormatError;
import java.lang.reflect.MalformedParameterizedTypeException;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import org.jspecify.annotations.Nullable;

/** The classes that a member such as {@code Class<? extends Number>} admits, after erasure. */
record ClassValueBounds(Class<?> upper, @Nullable Class<?> lower) {
  private static final ClassValueBounds NONE = new ClassValueBounds(Object.class, null);

  /** Returns the bounds of a {@code Class} or {@code Class[]} member. */
  static ClassValueBounds of(Method member) {
    try {
      Type type = member.getGenericReturnType();
      if (type instanceof GenericArrayType array) {
        type = array.getGenericComponentType();
      }
      return type instanceof ParameterizedType generic
          ? ofArgument(generic.getActualTypeArguments()[0])
          : NONE;
    } catch (TypeNotPresentException
        | MalformedParameterizedTypeException
        | GenericSignatureFormatError e) {
      return NONE; // The JVM ignores signatures, so a stale one must not stop us.
    }
  }

  private static ClassValueBounds ofArgument(Type argument) {
    if (!(argument instanceof WildcardType wildcard)) {
      return new ClassValueBounds(erase(argument), erase(argument));
    }
    if (wildcard.getLowerBounds().length > 0) {
      return new ClassValueBounds(Object.class, erase(wildcard.getLowerBounds()[0]));
    }
    return new ClassValueBounds(erase(wildcard.getUpperBounds()[0]), null);
  }

  private static Class<?> erase(Type type) {
    if (type instanceof GenericArrayType array) {
      return erase(array.getGenericComponentType()).arrayType();
    }
    if (type instanceof ParameterizedType generic) {
      return erase(generic.getRawType());
    }
    return type instanceof Class<?> plain ? plain : Object.class;
  }

  boolean contains(Class<?> value) {
    if (upper == Object.class && lower == null) {
      return true;
    }
    Class<?> argument = ValueConversions.boxed(value); // int.class is a Class<Integer>
    return upper.isAssignableFrom(argument) && (lower == null || argument.isAssignableFrom(lower));
  }

  /** Returns the type that the bounds stand for, as in source. */
  String describe() {
    if (lower == null) {
      return upper == Object.class
          ? "Class<?>"
          : "Class<? extends " + InstanceFormatter.nameOf(upper) + ">";
    }
    return (lower == upper ? "Class<" : "Class<? super ") + InstanceFormatter.nameOf(lower) + ">";
  }
}
