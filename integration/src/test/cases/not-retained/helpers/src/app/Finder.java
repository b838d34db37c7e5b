package app;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;

public class Finder {
  private final Class<? extends Annotation> type;

  Finder(Class<? extends Annotation> type) { this.type = type; }

  boolean isOn(AnnotatedElement element) { return element.isAnnotationPresent(type); }
}
