package dev.postil.compiler.literal;

import dev.postil.compiler.lookup.AnnotationMirrors;
import java.lang.annotation.Annotation;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** The type of an annotation's member, or of its elements if it is an array (JLS 9.6.1). */
enum MemberKind {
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

  MemberKind(Class<?> box) {
    this.box = box;
  }

  static MemberKind of(MemberDeclaration member) {
    TypeMirror type = member.elementType();
    if (type.getKind().isPrimitive()) {
      return valueOf(type.getKind().name());
    } else if (AnnotationMirrors.is(type, String.class)) {
      return STRING;
    } else if (AnnotationMirrors.is(type, Class.class)) {
      return CLASS;
    } else if (type.getKind() == TypeKind.DECLARED) {
      ElementKind declared = AnnotationMirrors.typeElement(type).getKind();
      if (declared == ElementKind.ENUM || declared == ElementKind.ANNOTATION_TYPE) {
        return declared == ElementKind.ENUM ? ENUM : ANNOTATION;
      }
    }
    throw new UnresolvedTypeException(member, "an enum or annotation " + type);
  }

  boolean isPrimitive() {
    return compareTo(STRING) < 0;
  }

  /** The class that all values of this kind have, as objects. */
  Class<?> boxedType() {
    return box;
  }
}
