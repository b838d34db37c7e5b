package dev.postil.index.reading;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.util.List;
import java.util.stream.Stream;

/** The seven methods of {@link AnnotatedElement}. */
enum Question {
  ANNOTATIONS,
  DECLARED_ANNOTATIONS,
  IS_PRESENT,
  ANNOTATION,
  DECLARED_ANNOTATION,
  BY_TYPE,
  DECLARED_BY_TYPE;

  boolean takesType() {
    return this != ANNOTATIONS && this != DECLARED_ANNOTATIONS;
  }

  /** The answer as plain data, which can be compared even if a member is broken. */
  Object ask(AnnotatedElement element, Class<? extends Annotation> type) {
    return switch (this) {
      case ANNOTATIONS -> array(element.getAnnotations());
      case DECLARED_ANNOTATIONS -> array(element.getDeclaredAnnotations());
      case IS_PRESENT -> element.isAnnotationPresent(type);
      case ANNOTATION -> single(element.getAnnotation(type));
      case DECLARED_ANNOTATION -> single(element.getDeclaredAnnotation(type));
      case BY_TYPE -> array(element.getAnnotationsByType(type));
      case DECLARED_BY_TYPE -> array(element.getDeclaredAnnotationsByType(type));
    };
  }

  private static Object array(Annotation[] annotations) {
    return List.of(annotations.getClass(), Described.live(annotations));
  }

  private static Object single(Annotation annotation) {
    return Described.live(Stream.ofNullable(annotation).toArray(Annotation[]::new));
  }
}
