package app;

import java.lang.annotation.Annotation;
import java.lang.reflect.Method;

public class Comparer {
  public static boolean compares(Method method) {
    for (Annotation each : method.getAnnotations()) {
      if (each.annotationType() == Compared.class) return true;
    }
    return false;
  }
}
