package app;

import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.Arrays;
import org.springframework.core.annotation.AnnotationUtils;

public class Rules {
  public static boolean helped(Method method) { return has(method, Audited.class); }

  public static boolean kept(Method method) { return new Finder(Drafted.class).isOn(method); }

  public static boolean bySpring(Method method) { return AnnotationUtils.findAnnotation(method, Audited.class) != null; }

  public static boolean tested(Method method) {
    for (Annotation each : method.getParameterAnnotations()[0]) {
      if (each instanceof Masked) return true;
    }
    return false;
  }

  public static boolean streamed(Method method) { return Arrays.stream(method.getAnnotations()).anyMatch(Audited.class::isInstance); }

  public static boolean timed(Method method) { return has(method, Timed.class); }

  /** Reads the class file, as scanners do. */
  public static boolean scanned() throws Exception { return names(Listed.class); }

  private static boolean has(Method method, Class<? extends Annotation> type) { return method.getAnnotation(type) != null; }

  private static boolean names(Class<?> type) throws Exception {
    try (var file = Shop.class.getResourceAsStream("Shop.class")) {
      return new String(file.readAllBytes(), "ISO-8859-1").contains(type.getSimpleName());
    }
  }
}
