package dev.postil.compiler.lookup;

import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** Reads annotations and types through {@code javax.lang.model}, so in any compiler. */
public final class AnnotationMirrors {
  private AnnotationMirrors() {}

  /** The declaration of a class type. */
  public static TypeElement typeElement(TypeMirror type) {
    return (TypeElement) ((DeclaredType) type).asElement();
  }

  /** A type and all that it is made of: components, bounds, enclosing types and arguments. */
  public static List<TypeMirror> partsOf(@Nullable TypeMirror type) {
    if (type == null) {
      return List.of();
    }
    List<TypeMirror> parts = new ArrayList<>(List.of(type));
    switch (type.getKind()) {
      case ARRAY -> parts.addAll(partsOf(((ArrayType) type).getComponentType()));
      case WILDCARD -> {
        parts.addAll(partsOf(((WildcardType) type).getExtendsBound()));
        parts.addAll(partsOf(((WildcardType) type).getSuperBound()));
      }
      case DECLARED -> {
        parts.addAll(partsOf(((DeclaredType) type).getEnclosingType()));
        ((DeclaredType) type).getTypeArguments().forEach(each -> parts.addAll(partsOf(each)));
      }
      default -> {}
    }
    return parts;
  }

  public static boolean is(@Nullable TypeMirror type, Class<?> expected) {
    return type != null
        && type.getKind() == TypeKind.DECLARED
        && typeElement(type).getQualifiedName().contentEquals(expected.getCanonicalName());
  }

  /** The annotation of this type that is directly on {@code element}, if there is one. */
  public static @Nullable AnnotationMirror find(Element element, Class<? extends Annotation> type) {
    for (AnnotationMirror annotation : element.getAnnotationMirrors()) {
      if (is(annotation.getAnnotationType(), type)) {
        return annotation;
      }
    }
    return null;
  }

  /** The value that is written for {@code member}; null if it is left to its default. */
  public static @Nullable Object value(AnnotationMirror annotation, String member) {
    AnnotationValue written = written(annotation, member);
    return written == null ? null : written.getValue();
  }

  public static @Nullable AnnotationValue written(AnnotationMirror annotation, String member) {
    for (var entry : annotation.getElementValues().entrySet()) {
      if (entry.getKey().getSimpleName().contentEquals(member)) {
        return entry.getValue();
      }
    }
    return null;
  }

  /** The elements of the value of an array member. ecj hands over a lone element as it is. */
  public static List<Object> elements(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(element -> ((AnnotationValue) element).getValue()).toList();
    }
    return value == null ? List.of() : List.of(value);
  }

  /** The text that is written for {@code member}, or the empty string. */
  public static String text(AnnotationMirror annotation, String member) {
    return value(annotation, member) instanceof String text ? text : "";
  }
}
