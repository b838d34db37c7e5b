package app;

import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.stream.Stream;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.core.type.filter.AnnotationTypeFilter;

public class Sieve {
  public static boolean identical(Method method) {
    return has(method, Compared.class);
  }

  public static boolean named(Method method) {
    return Stream.of(method.getAnnotations())
        .anyMatch(each -> each.annotationType().getName().equals(Audited.class.getName()));
  }

  public static boolean mapped(Method method) {
    return Stream.of(method.getAnnotations())
        .map(Annotation::annotationType)
        .anyMatch(Drafted.class::equals);
  }

  public static boolean filtered() {
    var scanner = new ClassPathScanningCandidateComponentProvider(false);
    scanner.addIncludeFilter(new AnnotationTypeFilter(Plugin.class));
    return !scanner.findCandidateComponents("app").isEmpty();
  }

  private static boolean has(Method method, Class<?> type) {
    for (Annotation each : method.getAnnotations()) {
      if (each.annotationType() == type) {
        return true;
      }
    }
    return false;
  }
}
