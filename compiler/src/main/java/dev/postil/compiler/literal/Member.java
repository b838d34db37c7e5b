package dev.postil.compiler.literal;

import dev.postil.compiler.diagnostic.Problem;
import dev.postil.compiler.names.Mirrors;
import java.util.List;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** A member of the annotation {@code owner}. */
record Member(
    TypeElement owner, String name, TypeMirror type, @Nullable AnnotationValue defaultValue) {

  /** The members of {@code annotation}, in the order of their declaration. */
  static List<Member> allOf(TypeElement annotation) {
    return ElementFilter.methodsIn(annotation.getEnclosedElements()).stream()
        .filter(method -> !method.getModifiers().contains(Modifier.STATIC))
        .map(method -> of(annotation, method))
        .toList();
  }

  private static Member of(TypeElement annotation, ExecutableElement method) {
    String name = method.getSimpleName().toString();
    if (!SourceVersion.isName(name)) {
      throw Problem.KEYWORD_MEMBER.refusal(name, annotation);
    }
    return new Member(annotation, name, method.getReturnType(), method.getDefaultValue());
  }

  boolean isRequired() {
    return defaultValue == null;
  }

  boolean isArray() {
    return type.getKind() == TypeKind.ARRAY;
  }

  /** The member's type, or that of its elements. */
  TypeMirror elementType() {
    return isArray() ? ((ArrayType) type).getComponentType() : type;
  }

  /** The declaration of the member's enum or annotation. */
  TypeElement elementClass() {
    return Mirrors.element(elementType());
  }

  Kind kind() {
    return Kind.of(elementType());
  }

  /** How many of a method's 255 slots a parameter of this type takes (JVMS 4.3.3). */
  int slots() {
    return type.getKind() == TypeKind.LONG || type.getKind() == TypeKind.DOUBLE ? 2 : 1;
  }
}
