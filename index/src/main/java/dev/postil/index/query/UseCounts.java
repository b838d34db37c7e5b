package dev.postil.index.query;

import dev.postil.index.IndexedElement.Kind;
import dev.postil.index.model.AnnotationDeclaration;
import dev.postil.index.model.AnnotationNode;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ClassResolver;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.IndexAnnotationModel;
import dev.postil.index.store.PackageFilter;
import dev.postil.search.AnnotationFinder;
import dev.postil.search.SearchOptions;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Counts the uses of every annotation type. */
public final class UseCounts {
  private UseCounts() {}

  /**
   * Returns, for each annotation type, how many hits a standard search has. An {@code @Inherited}
   * type on classes needs a search of its own; the others are counted in one pass.
   */
  public static SortedMap<String, Integer> of(ClassResolver resolver) {
    SortedMap<String, Integer> counts = new TreeMap<>();
    Map<ClassNode, AnnotationFinder<ElementNode, AnnotationNode>> finders = new HashMap<>();
    Set<ClassNode> inherited = new HashSet<>();
    Set<ClassNode> superclasses = new HashSet<>();
    for (ClassNode type : resolver.reported()) {
      for (ElementNode element : type.annotatedElements()) {
        for (ClassNode used : typesOn(element)) {
          if (element.kind() == Kind.CLASS && isInherited(used)) {
            inherited.add(used);
          } else {
            finders.computeIfAbsent(
                used,
                each ->
                    new AnnotationFinder<>(
                        IndexAnnotationModel.INSTANCE, SearchOptions.STANDARD, each));
            add(counts, used, finders.get(used).findDeclared(element).size());
          }
        }
      }
      for (ClassNode above = type.superclass();
          above != null && superclasses.add(above);
          above = above.superclass()) {
        typesOn(above).stream().filter(UseCounts::isInherited).forEach(inherited::add);
      }
    }
    for (ClassNode used : inherited) {
      new UseSearch(
              used,
              SearchOptions.STANDARD,
              EnumSet.of(Kind.CLASS),
              (element, match) -> add(counts, used, 1))
          .run(PackageFilter.ALL);
    }
    return counts;
  }

  private static void add(Map<String, Integer> counts, ClassNode type, int count) {
    if (count > 0) {
      counts.merge(type.name(), count, Integer::sum);
    }
  }

  private static boolean isInherited(ClassNode annotationType) {
    return annotationType.asAnnotationType().lookupRules().inherited();
  }

  /** The types that are written on an element, and those in its containers. */
  private static Set<ClassNode> typesOn(ElementNode element) {
    Set<ClassNode> types = new HashSet<>();
    for (AnnotationNode annotation : element.annotations()) {
      types.add(annotation.type());
      AnnotationDeclaration declared = annotation.type().asAnnotationType();
      if (declared.lookupRules().repeated() != null || !declared.isKnown()) {
        for (AnnotationNode repeat : IndexAnnotationModel.INSTANCE.contents(annotation)) {
          types.add(repeat.type());
        }
      }
    }
    return types;
  }
}
