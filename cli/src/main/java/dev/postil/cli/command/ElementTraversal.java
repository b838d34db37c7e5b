package dev.postil.cli.command;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexedElement;
import dev.postil.index.Use;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Finds an element's class, and lists or orders the elements inside a class. */
final class ElementTraversal {
  private ElementTraversal() {}

  /** The class, package or module whose class file holds the element. */
  static IndexedElement classOf(IndexedElement element) {
    Optional<IndexedElement> owner = element.owner();
    return owner.isPresent() ? classOf(owner.get()) : element;
  }

  /** The element and all that it holds, in the order of an outline. */
  static List<IndexedElement> selfAndParts(IndexedElement element) {
    List<IndexedElement> outline = new ArrayList<>();
    addOutline(element, any -> true, outline);
    return outline;
  }

  private static void addOutline(
      IndexedElement element, Predicate<IndexedElement> isOpened, List<IndexedElement> outline) {
    outline.add(element);
    if (isOpened.test(element)) {
      for (List<IndexedElement> parts :
          List.of(element.typeUses(), element.members(), element.parameters())) {
        parts.forEach(part -> addOutline(part, isOpened, outline));
      }
    }
  }

  /**
   * Merges the hits of several queries into the order that those of one have: by source, by class
   * file, then as an outline.
   */
  static List<Use> merge(Collection<List<Use>> answers, AnnotationIndex index) {
    Map<String, Integer> sources = new HashMap<>();
    index.sources().forEach(source -> sources.putIfAbsent(source, sources.size()));
    Map<IndexedElement, List<Use>> byClass = new HashMap<>();
    for (List<Use> answer : answers) {
      for (Use use : answer) {
        byClass.computeIfAbsent(classOf(use.element()), type -> new ArrayList<>()).add(use);
      }
    }
    return byClass.entrySet().stream()
        .sorted(
            Map.Entry.comparingByKey(
                Comparator.<IndexedElement>comparingInt(
                        type -> sources.getOrDefault(type.source(), 0))
                    .thenComparing(ElementTraversal::classFileName)))
        .flatMap(each -> inOutlineOrder(each.getKey(), each.getValue()).stream())
        .toList();
  }

  private static String classFileName(IndexedElement type) {
    return switch (type.kind()) {
      case MODULE -> "module-info";
      case PACKAGE -> type.id() + ".package-info";
      default -> type.id();
    };
  }

  private static List<Use> inOutlineOrder(IndexedElement type, List<Use> uses) {
    // Hits of one type are in order already, and an outline decodes the whole class.
    String first = uses.get(0).annotation().type();
    if (!first.equals(uses.get(uses.size() - 1).annotation().type())) {
      Set<IndexedElement> holders = new HashSet<>();
      for (Use use : uses) {
        Optional<IndexedElement> owner = use.element().owner();
        while (owner.isPresent() && holders.add(owner.get())) {
          owner = owner.get().owner();
        }
      }
      List<IndexedElement> outline = new ArrayList<>();
      addOutline(type, holders::contains, outline);
      Map<IndexedElement, Integer> places = new HashMap<>();
      outline.forEach(part -> places.putIfAbsent(part, places.size()));
      uses.sort(Comparator.comparingInt(use -> places.getOrDefault(use.element(), 0)));
    }
    return uses;
  }
}
