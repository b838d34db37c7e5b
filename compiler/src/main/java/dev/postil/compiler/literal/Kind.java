package dev.postil.compiler.literal;

import dev.postil.compiler.names.Mirrors;
import java.lang.annotation.Annotation;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** What a member, or each element of an array member, can be (JLS 9.6.1). */
enum Kind {
  BOOLEAN(Boolean.class),
  BYTE(Byte.class),
  CHAR(Character.class),
  SHORT(Short.class),
  INT(Integer.class),
  LONG(Long.class),
  FLOAT(Float.class),
  DOUBLE(Double.class),
  STRING(String.class),
  CLASS(Class.class),
  ENUM(Enum.class),
  ANNOTATION(Annotation.class);

  private final Class<?> box;

  Kind(Class<?> box) {
    this.box = box;
  }

  static Kind of(TypeMirror type) {
    if (type.getKind().isPrimitive()) {
      return valueOf(type.getKind().name());
    } else if (Mirrors.is(type, String.class)) {
      return STRING;
    } else if (Mirrors.is(type, Class.class)) {
      return CLASS;
    } else if (type.getKind() == TypeKind.DECLARED) {
      ElementKind declared = Mirrors.element(type).getKind();
      if (declared == ElementKind.ENUM || declared == ElementKind.ANNOTATION_TYPE) {
        return declared == ElementKind.ENUM ? ENUM : ANNOTATION;
      }
    }
    throw new Unresolved();
  }

  boolean isPrimitive() {
    return compareTo(STRING) < 0;
  }

  /** The class that all values of this kind have, as objects. */
  Class<?> box() {
    return box;
  }
}
