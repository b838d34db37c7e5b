package dev.postil.instance;

import dev.postil.source.Literals;
import java.lang.annotation.Annotation;
import java.lang.invoke.MethodType;
import java.util.StringJoiner;

/** Spells annotations and their values as Java source. The format is part of the contract. */
final class InstanceText {
  private InstanceText() {}

  /** Spells any value that a member can have, or a {@link BrokenMember}. */
  static String of(Object value) {
    if (value instanceof Annotation annotation) {
      return annotation(annotation);
    } else if (value instanceof Class<?> type) {
      return nameOf(type) + ".class";
    } else if (value instanceof Enum<?> constant) {
      return nameOf(constant.getDeclaringClass()) + "." + constant.name();
    } else if (value instanceof BrokenMember) {
      return value.toString();
    } else if (value.getClass().isArray()) {
      StringJoiner elements = new StringJoiner(", ", "{", "}");
      for (Object element : Conversions.elementsOf(value)) {
        elements.add(element == null ? "null" : of(element));
      }
      return elements.toString();
    }
    return Literals.of(value);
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
      return type.getTypeName(); // The enclosing class is missing, or disowns this one.
    }
  }

  private static String annotation(Annotation annotation) {
    AnnotationInterface model = AnnotationInterface.of(annotation.annotationType());
    if (!model.canRead(annotation)) {
      return annotation.toString();
    }
    AnnotationMember[] members = model.members();
    String name = "@" + nameOf(model.type());
    StringJoiner text = new StringJoiner(", ", name + "(", ")").setEmptyValue(name);
    for (AnnotationMember member : members) {
      String value = of(member.read(annotation));
      boolean bare = members.length == 1 && member.name().equals("value");
      text.add(bare ? value : member.name() + "=" + value);
    }
    return text.toString();
  }
}
