package dev.postil.compiler.literal;

import dev.postil.compiler.diagnostic.CompilerMessage;
import dev.postil.compiler.lookup.AnnotationMirrors;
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
record MemberDeclaration(
    TypeElement owner, String name, TypeMirror type, @Nullable AnnotationValue defaultValue) {

  /** The members of {@code annotation}, in the order of their declaration. */
  static List<MemberDeclaration> allOf(TypeElement annotation) {
    return ElementFilter.methodsIn(annotation.getEnclosedElements()).stream()
        .filter(method -> !method.getModifiers().contains(Modifier.STATIC))
        .map(method -> of(annotation, method))
        .toList();
  }

  private static MemberDeclaration of(TypeElement annotation, ExecutableElement method) {
    String name = method.getSimpleName().toString();
    if (!SourceVersion.isName(name)) {
      throw CompilerMessage.KEYWORD_MEMBER.exception(name, annotation);
    }
    return new MemberDeclaration(
        annotation, name, method.getReturnType(), method.getDefaultValue());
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
    return AnnotationMirrors.typeElement(elementType());
  }

  MemberKind kind() {
    return MemberKind.of(this);
  }

  /** How many of a method's 255 slots a parameter of this type takes (JVMS 4.3.3). */
  int parameterSlots() {
    return type.getKind() == TypeKind.LONG || type.getKind() == TypeKind.DOUBLE ? 2 : 1;
  }
}
