package dev.postil.instance;

import dev.postil.source.AnnotationFormatter;
import java.lang.annotation.Annotation;
import java.lang.invoke.MethodType;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Formats annotation instances and the values of their members. */
final class InstanceFormatter extends AnnotationFormatter {
  private InstanceFormatter() {}

  /** Formats any value that a member can have, or a {@link BrokenMember}. */
  static String of(Object value) {
    return new InstanceFormatter().format(value);
  }

  @Override
  protected @Nullable String formatObject(Object value) {
    if (value instanceof Annotation annotation) {
      return formatAnnotation(annotation);
    } else if (value instanceof Class<?> type) {
      return classLiteral(nameOf(type));
    } else if (value instanceof Enum<?> constant) {
      return enumConstant(nameOf(constant.getDeclaringClass()), constant.name());
    }
    return value instanceof BrokenMember ? value.toString() : null;
  }

  /** Tells whether the object is a constant, a class or an enum constant. */
  static boolean isScalar(Object value) {
    return value instanceof String
        || value instanceof Class
        || value instanceof Enum
        || MethodType.methodType(value.getClass()).hasWrappers();
  }

  /** Returns the canonical name, or the binary name of a class that has none. */
  static String nameOf(Class<?> type) {
    try {
      String canonical = type.getCanonicalName();
      return canonical != null ? canonical : type.getTypeName();
    } catch (LinkageError e) {
      return type.getTypeName(); // The enclosing class is missing, or does not list this one.
    }
  }

  private String formatAnnotation(Annotation annotation) {
    InstanceFactory factory = InstanceFactory.of(annotation.annotationType());
    if (!factory.canRead(annotation)) {
      return annotation.toString();
    }
    Map<String, Object> values = new LinkedHashMap<>();
    for (AnnotationMember member : factory.members()) {
      values.put(member.name(), member.read(annotation));
    }
    return annotation(nameOf(factory.type()), values);
  }
}
