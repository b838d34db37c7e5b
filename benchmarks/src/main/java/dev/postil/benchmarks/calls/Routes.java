package dev.postil.benchmarks.calls;

import com.google.auto.value.AutoAnnotation;
import dev.postil.Annotations;
import io.leangen.geantyref.AnnotationFormatException;
import io.leangen.geantyref.TypeFactory;
import java.util.Map;
import org.springframework.core.annotation.AnnotationUtils;

/** The same annotation from each maker. */
public final class Routes {
  public static final Map<String, Object> VALUES =
      Map.of("path", "/orders", "order", 3, "secure", true, "handler", String.class);

  private Routes() {}

  @AutoAnnotation
  static Route auto(String path, int order, boolean secure, Class<?> handler) {
    return new AutoAnnotation_Routes_auto(path, order, secure, handler);
  }

  /** Makes a new instance from {@link #VALUES}. */
  public static Route by(String maker) throws AnnotationFormatException {
    return switch (maker) {
      case "postil" -> Annotations.of(Route.class, VALUES);
      case "autoAnnotation" -> auto("/orders", 3, true, String.class);
      case "spring" -> AnnotationUtils.synthesizeAnnotation(VALUES, Route.class, null);
      case "geantyRef" -> TypeFactory.annotation(Route.class, VALUES);
      default -> throw new IllegalArgumentException("There is no maker called " + maker);
    };
  }
}
