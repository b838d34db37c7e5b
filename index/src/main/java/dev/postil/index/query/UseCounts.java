package dev.postil.index.query;

import dev.postil.index.model.AnnotationNode;
import dev.postil.index.model.AnnotationType;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.IndexView;
import dev.postil.index.model.Node;
import dev.postil.index.model.Universe;
import dev.postil.search.Finder;
import dev.postil.search.Rules;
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
  public static SortedMap<String, Integer> of(Universe universe) {
    SortedMap<String, Integer> counts = new TreeMap<>();
    Map<Node, Finder<Node, AnnotationNode>> finders = new HashMap<>();
    for (ClassNode type : universe.reported()) {
      for (Node part : type.annotatedParts()) {
        for (Node annotationType : typesOn(part)) {
          int count =
              finders
                  .computeIfAbsent(
                      annotationType,
                      each -> new Finder<>(IndexView.INSTANCE, Rules.STANDARD, each))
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
  private static Set<Node> typesOn(Node element) {
    Set<Node> types = new HashSet<>();
    for (Node level : element instanceof ClassNode type ? type.ancestry() : Set.of(element)) {
      for (AnnotationNode annotation : level.annotations()) {
        types.add(annotation.type());
        AnnotationType declared = annotation.type().asAnnotationType();
        if (declared.facts().held() != null || !declared.isKnown()) {
          for (AnnotationNode repeat : IndexView.INSTANCE.contents(annotation)) {
            types.add(repeat.type());
          }
        }
      }
    }
    return types;
  }
}
