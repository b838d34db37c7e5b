package dev.postil.index.check.framework;

import dev.postil.index.ClassName;
import dev.postil.index.model.ElementNode;
import dev.postil.index.store.AccessFlags;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Where Spring Boot lets a class literal name a class that is not on the path. */
public final class OptionalClasses {
  private static final String BOOT = "org.springframework.boot.autoconfigure.";
  private static final String ON_CLASS = BOOT + "condition.ConditionalOnClass";

  /** Boot reads their values from the class file, as names. */
  private static final Set<String> READ_AS_NAMES =
      Set.of(
          ON_CLASS,
          BOOT + "condition.ConditionalOnBean",
          BOOT + "condition.ConditionalOnMissingBean",
          BOOT + "condition.ConditionalOnSingleCandidate",
          BOOT + "AutoConfiguration",
          BOOT + "AutoConfigureAfter",
          BOOT + "AutoConfigureBefore");

  private OptionalClasses() {}

  /** On an annotation type they are read by reflection, and so do need the class. */
  public static boolean mayBeMissing(ElementNode element, String annotation) {
    if (element.type().is(AccessFlags.ANNOTATION)) {
      return false;
    }
    boolean isOff = false;
    for (ElementNode around = element; around != null && !isOff; around = around.parent()) {
      isOff = needsMissingClass(around);
    }
    return isOff || READ_AS_NAMES.contains(annotation);
  }

  private static boolean needsMissingClass(ElementNode element) {
    return element.stored().stream()
        .filter(each -> each.type().equals(ON_CLASS))
        .flatMap(each -> each.values().values().stream())
        .<Object>flatMap(
            value -> value instanceof List<?> items ? items.stream() : Stream.of(value))
        .map(item -> item instanceof ClassName type ? type.typeName() : item)
        .anyMatch(item -> item instanceof String name && !element.type().resolver().has(name));
  }
}
