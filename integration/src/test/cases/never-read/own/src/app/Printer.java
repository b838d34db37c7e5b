package app;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

public class Printer {
  public static List<String> shown() {
    List<String> names = new ArrayList<>();
    for (Field field : Login.class.getDeclaredFields()) {
      boolean masked = Arrays.stream(field.getAnnotations()).anyMatch(each -> each.annotationType().getSimpleName().equals("Masked"));
      if (!masked && !field.isAnnotationPresent(Hidden.class)) names.add(field.getName());
    }
    return names;
  }
}
