package dev.postil.instance;

import dev.postil.generics.Primitives;
import java.lang.annotation.Annotation;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** Converts values to a member's type as source does: JLS 9.7.1, and 5.2 for constants. */
final class ValueConversions {
  private ValueConversions() {}

  /**
   * Returns a value of the member's exact type that shares nothing mutable with the one given.
   *
   * @param copies as for {@link InstanceFactory#immutableCopy}
   * @throws IllegalArgumentException if source would not allow the value
   */
  static Object convert(
      AnnotationMember member,
      @Nullable Object given,
      @Nullable IdentityHashMap<Annotation, Annotation> copies) {
    if (!member.type().isArray()) {
      return element(member, given, ErrorMessages.NO_INDEX, copies);
    }
    if (given instanceof Collection<?> collection) {
      return array(member, collection.toArray(), copies);
    }
    if (given instanceof Object[] objects) {
      return array(member, objects, copies);
    }
    if (given == null || !given.getClass().isArray()) {
      return array(
          member, new Object[] {element(member, given, ErrorMessages.NO_INDEX, copies)}, copies);
    }
    return given.getClass() == member.type()
        ? copyIfArray(given)
        : array(member, Primitives.boxedElements(given), copies);
  }

  /** Returns a copy of an array, and any other value as it is. */
  static Object copyIfArray(Object value) {
    Class<?> component = value.getClass().getComponentType();
    if (component == null) {
      return value;
    }
    int length = Array.getLength(value);
    Object copy = Array.newInstance(component, length);
    System.arraycopy(value, 0, copy, 0, length);
    return copy;
  }

  static Class<?> boxed(Class<?> type) {
    return type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type;
  }

  private static Object array(
      AnnotationMember member,
      Object[] elements,
      @Nullable IdentityHashMap<Annotation, Annotation> copies) {
    Object array = Array.newInstance(member.elementType(), elements.length);
    for (int i = 0; i < elements.length; i++) {
      Object element = element(member, elements[i], i, copies);
      if (array instanceof Object[] objects) {
        objects[i] = element; // Array.set is a native call.
      } else {
        Array.set(array, i, element);
      }
    }
    return array;
  }

  private static Object element(
      AnnotationMember member,
      @Nullable Object given,
      int index,
      @Nullable IdentityHashMap<Annotation, Annotation> copies) {
    Class<?> type = member.elementType();
    if (given != null && member.boxedElementType().isInstance(given)) {
      return type.isAnnotation()
          ? InstanceFactory.of(type).immutableCopy((Annotation) given, copies)
          : given;
    }
    Object number = given == null ? null : number(given, type);
    if (number == null) {
      throw ErrorMessages.wrongValue(member, given, index);
    }
    return number;
  }

  private static @Nullable Object number(Object given, Class<?> type) {
    if (given instanceof Character character) {
      return fromInt(character, type);
    }
    if (given instanceof Integer || given instanceof Short || given instanceof Byte) {
      return fromInt(((Number) given).intValue(), type);
    }
    if (given instanceof Long number && type == float.class) {
      return number.floatValue();
    }
    if ((given instanceof Long || given instanceof Float) && type == double.class) {
      return ((Number) given).doubleValue();
    }
    return null;
  }

  private static @Nullable Object fromInt(int value, Class<?> type) {
    if (type == byte.class && value == (byte) value) {
      return (byte) value;
    } else if (type == short.class && value == (short) value) {
      return (short) value;
    } else if (type == char.class && value == (char) value) {
      return (char) value;
    } else if (type == int.class) {
      return value;
    } else if (type == long.class) {
      return (long) value;
    } else if (type == float.class) {
      return (float) value;
    } else if (type == double.class) {
      return (double) value;
    }
    return null;
  }
}
