package dev.postil.index.query;

import dev.postil.index.model.AnnotationNode;
import dev.postil.index.model.AnnotationType;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ClassResolver;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.IndexAnnotationModel;
import dev.postil.search.AnnotationFinder;
import dev.postil.search.SearchOptions;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Counts the uses of every annotation type in one pass. */
public final class UseCounts {
  private UseCounts() {}

  /** For each type, as many as a standard search for it finds. */
  public static SortedMap<String, Integer> of(ClassResolver resolver) {
    SortedMap<String, Integer> counts = new TreeMap<>();
    Map<ElementNode, AnnotationFinder<ElementNode, AnnotationNode>> finders = new HashMap<>();
    for (ClassNode type : resolver.reported()) {
      for (ElementNode part : type.annotatedElements()) {
        for (ElementNode annotationType : typesOn(part)) {
          int count =
              finders
                  .computeIfAbsent(
                      annotationType,
                      each ->
                          new AnnotationFinder<>(
                              IndexAnnotationModel.INSTANCE, SearchOptions.STANDARD, each))
                  .find(part)
                  .size();
          if (count > 0) {
            counts.merge(annotationType.type().name(), count, Integer::sum);
          }
        }
      }
    }
    return counts;
  }

  /** The types that a search could find: those written here or above, and those in containers. */
  private static Set<ElementNode> typesOn(ElementNode element) {
    Set<ElementNode> types = new HashSet<>();
    for (ElementNode level :
        element instanceof ClassNode type ? type.selfAndSupertypes() : Set.of(element)) {
      for (AnnotationNode annotation : level.annotations()) {
        types.add(annotation.type());
        AnnotationType declared = annotation.type().asAnnotationType();
        if (declared.info().repeated() != null || !declared.isKnown()) {
          for (AnnotationNode repeat : IndexAnnotationModel.INSTANCE.contents(annotation)) {
            types.add(repeat.type());
          }
        }
      }
    }
    return types;
  }
}
