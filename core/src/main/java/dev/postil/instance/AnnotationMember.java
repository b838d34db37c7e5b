package dev.postil.instance;

import java.lang.annotation.Annotation;
import java.lang.annotation.AnnotationFormatError;
import java.lang.annotation.AnnotationTypeMismatchException;
import java.lang.annotation.IncompleteAnnotationException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** One member of an annotation interface. */
final class AnnotationMember {
  private final Method method;
  private final String name;
  private final Class<?> type;
  private final Class<?> elementType;
  private final Class<?> boxedElementType;

  /** Values of this class need no conversion, check or copy. */
  private final @Nullable Class<?> exactClass;

  // Read late, because parsing the first signature in a JVM loads some thirty classes.
  private volatile @Nullable ClassValueBounds bounds;

  // Read late, because a default may be an annotation of this same type.
  private volatile @Nullable Object defaultValue;

  /** Takes a method that nobody else holds, since its accessible flag will be set. */
  AnnotationMember(Method method) {
    this.method = method;
    this.name = method.getName();
    this.type = method.getReturnType();
    this.elementType = type.isArray() ? type.getComponentType() : type;
    this.boxedElementType = ValueConversions.boxed(elementType);
    this.exactClass = type.isArray() || type == Class.class ? null : boxedElementType;
  }

  String name() {
    return name;
  }

  Class<? extends Annotation> owner() {
    return method.getDeclaringClass().asSubclass(Annotation.class);
  }

  Class<?> type() {
    return type;
  }

  /** The component type of an array member, and the type of any other. */
  Class<?> elementType() {
    return elementType;
  }

  Class<?> boxedElementType() {
    return boxedElementType;
  }

  /** The bounds of a {@code Class} or {@code Class[]} member. */
  ClassValueBounds bounds() {
    ClassValueBounds known = bounds;
    if (known == null) {
      known = ClassValueBounds.of(method);
      bounds = known;
    }
    return known;
  }

  /** Converts and checks a caller's value as the compiler would. */
  Object convertAndCheck(@Nullable Object given) {
    if (given != null && given.getClass() == exactClass) {
      return given;
    }
    Object value = ValueConversions.convert(this, given, null);
    if (elementType == Class.class) {
      Class<?>[] classes = type.isArray() ? (Class<?>[]) value : new Class<?>[] {(Class<?>) value};
      for (int i = 0; i < classes.length; i++) {
        if (!bounds().contains(classes[i])) {
          throw ErrorMessages.wrongValue(
              this, classes[i], type.isArray() ? i : ErrorMessages.NO_INDEX);
        }
      }
    }
    return value;
  }

  /**
   * Converts a value that may have been written for another version of the type, or null for none.
   * A failure gives a {@link BrokenMember}.
   */
  Object convertLeniently(@Nullable Object given) {
    if (given == null) {
      Object fallback = defaultValue();
      return fallback != null
          ? fallback
          : BrokenMember.of(() -> new IncompleteAnnotationException(owner(), name));
    }
    try {
      return given instanceof BrokenMember ? given : ValueConversions.convert(this, given, null);
    } catch (IllegalArgumentException e) {
      String found = given.getClass().getTypeName();
      return BrokenMember.of(() -> new AnnotationTypeMismatchException(method, found));
    }
  }

  /** Returns the default, a {@link BrokenMember} if it names something gone, or null if none. */
  @Nullable Object defaultValue() {
    Object value = defaultValue;
    if (value == null) {
      value = readDefault();
      defaultValue = value instanceof BrokenMember ? null : value; // The failure may be temporary.
    }
    return value;
  }

  private @Nullable Object readDefault() {
    try {
      Object declared = method.getDefaultValue();
      if (declared == null || !elementType.isAnnotation()) {
        return declared;
      }
      IdentityHashMap<Annotation, Annotation> copies = new IdentityHashMap<>();
      Object value = ValueConversions.convert(this, declared, copies);
      for (Annotation nested : copies.values()) {
        for (BrokenMember broken : ProxyHandler.brokenMembers(nested)) {
          if (broken.exception() instanceof EnumConstantNotPresentException absent
              && isInitializing(absent.enumType())) {
            return BrokenMember.ofUninitialized(absent.enumType());
          }
        }
      }
      return value;
    } catch (TypeNotPresentException e) {
      return BrokenMember.of(() -> new TypeNotPresentException(e.typeName(), e.getCause()));
    } catch (AnnotationFormatError e) {
      return isInitializing(elementType)
          ? BrokenMember.ofUninitialized(elementType)
          : BrokenMember.of(() -> new AnnotationTypeMismatchException(method, e.getMessage()));
    }
  }

  private static boolean isInitializing(Class<?> type) {
    return type.isEnum() && type.getEnumConstants() == null;
  }

  /** Tells whether Postil may call this member's method. */
  boolean isAccessible() {
    return method.trySetAccessible();
  }

  /** Reads this member of anyone's instance. If that throws, the result is a BrokenMember. */
  Object read(Object instance) {
    boolean proxy = Proxy.isProxyClass(instance.getClass());
    if (!proxy && !isAccessible()) {
      throw ErrorMessages.closed(owner(), instance);
    }
    Object value;
    try {
      // Asking a proxy's handler needs no access to the interface.
      value =
          proxy
              ? Proxy.getInvocationHandler(instance).invoke(instance, method, null)
              : method.invoke(instance);
    } catch (InvocationTargetException e) {
      return broken(e.getTargetException());
    } catch (Throwable e) {
      return broken(e);
    }
    return value != null
        ? value
        : BrokenMember.of(ErrorMessages.wrongValue(this, null, ErrorMessages.NO_INDEX));
  }

  private static BrokenMember broken(Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    }
    return BrokenMember.of(
        thrown instanceof RuntimeException e ? e : new UndeclaredThrowableException(thrown));
  }
}
