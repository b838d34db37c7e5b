package dev.postil.instance;

import java.util.Objects;
import java.util.Set;

/**
 * Recognises the wrappers in which Kotlin code holds a member's value: {@code KClass}, an array of
 * them, and the unsigned types. Kotlin is called by name, so that Postil does not depend on it.
 */
final class KotlinMemberTypes {
  private static final Set<String> UNSIGNED =
      Set.of(
          "kotlin.UByte",
          "kotlin.UShort",
          "kotlin.UInt",
          "kotlin.ULong",
          "kotlin.UByteArray",
          "kotlin.UShortArray",
          "kotlin.UIntArray",
          "kotlin.ULongArray");

  private KotlinMemberTypes() {}

  /** Wraps the value of a member of this type as compiled Kotlin does, and compares the two. */
  static boolean wraps(Object wrapper, Class<?> type, Object value) {
    Class<?> kind = wrapper.getClass();
    Class<?> factoryClass;
    String factory;
    try {
      if (UNSIGNED.contains(kind.getName())) {
        factoryClass = kind;
        factory = "box-impl";
      } else if (type == Class.class || type == Class[].class) {
        factoryClass =
            Class.forName("kotlin.jvm.internal.Reflection", false, kind.getClassLoader());
        factory = type.isArray() ? "getOrCreateKotlinClasses" : "getOrCreateKotlinClass";
      } else {
        return false;
      }
      return Objects.deepEquals(factoryClass.getMethod(factory, type).invoke(null, value), wrapper);
    } catch (ReflectiveOperationException notKotlins) {
      return false;
    }
  }
}
