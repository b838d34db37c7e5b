package dev.postil.generics;

import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;

/** The primitive types and {@code void}, by keyword and by descriptor (JVMS 4.3.2). */
public final class Primitives {
  private static final String DESCRIPTORS = "ZBCSIJFDV";
  private static final Class<?>[] CLASSES = {
    boolean.class,
    byte.class,
    char.class,
    short.class,
    int.class,
    long.class,
    float.class,
    double.class,
    void.class
  };

  private Primitives() {}

  /** The keyword for a descriptor such as {@code I}; null for any other letter. */
  public static @Nullable String keywordOf(char descriptor) {
    int index = DESCRIPTORS.indexOf(descriptor);
    return index < 0 ? null : CLASSES[index].getName();
  }

  /** The class for a keyword such as {@code int}; null for any other name. */
  public static @Nullable Class<?> classOf(String keyword) {
    for (Class<?> primitive : CLASSES) {
      if (primitive.getName().equals(keyword)) {
        return primitive;
      }
    }
    return null;
  }

  /** The elements of any array, with primitives in their wrappers. */
  public static Object[] boxedElements(Object array) {
    Object[] elements = new Object[Array.getLength(array)];
    for (int i = 0; i < elements.length; i++) {
      elements[i] = Array.get(array, i);
    }
    return elements;
  }

  public static boolean isKeyword(String name) {
    return classOf(name) != null;
  }
}
