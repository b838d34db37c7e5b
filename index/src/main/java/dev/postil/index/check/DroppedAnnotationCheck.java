package dev.postil.index.check;

import dev.postil.index.Finding;
import dev.postil.index.check.framework.LostEffects;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.store.ApplicationOrLibrary;
import dev.postil.index.store.StoredAnnotation;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** Finds the annotation types whose uses reflection drops, and reports each type once. */
final class DroppedAnnotationCheck {
  private final Map<ClassNode, ElementNode> examples = new LinkedHashMap<>();
  private final Map<ClassNode, Integer> counts = new HashMap<>();

  void check(ElementNode element) {
    for (StoredAnnotation stored : element.stored()) {
      ClassNode type = stored.isVisible() ? element.type().resolver().type(stored.type()) : null;
      if (type != null && !type.asAnnotationType().isRuntime()) {
        // Report the first use as the example, preferring the application's to a library's.
        examples.merge(type, element, (first, next) -> !isOwn(first) && isOwn(next) ? next : first);
        counts.merge(type, 1, Integer::sum);
      }
    }
  }

  private static boolean isOwn(ElementNode element) {
    return element.type().ownership() == ApplicationOrLibrary.OWN;
  }

  void report(Collection<Finding> findings) {
    examples.forEach(
        (type, element) -> {
          // A library's use is often for applications that have the type.
          String lost =
              LostEffects.of(type.name())
                  .filter(known -> isOwn(element))
                  .map(effect -> ", so " + effect)
                  .orElse("");
          String cause =
              !type.exists()
                  ? "Reflection silently drops an annotation whose type is not on the path%s. Add its library if anything reads it."
                      .formatted(lost)
                  : "Reflection silently drops an annotation whose type lacks RUNTIME retention%s. If anything reads it, use a version of the type that has it."
                      .formatted(lost);
          int count = counts.getOrDefault(type, 1);
          String detail = "@" + type.name() + (count == 1 ? "" : ", used " + count + " times");
          findings.add(
              Findings.harmlessIf(
                  CheckExemptions.isOptional(type.name())
                      || CheckExemptions.comesFromServer(type, element.type()),
                  Findings.on(
                      element,
                      Finding.Rule.MISSING_ANNOTATION_TYPE,
                      "@" + type.name(),
                      cause,
                      detail)));
        });
  }
}
