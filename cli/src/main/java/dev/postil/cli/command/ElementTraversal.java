package dev.postil.cli.command;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexedElement;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds an element's class, and lists or orders the elements inside a class. */
final class ElementTraversal {
  private ElementTraversal() {}

  /** The class, package or module whose class file holds the element. */
  static IndexedElement classOf(IndexedElement element) {
    Optional<IndexedElement> owner = element.owner();
    return owner.isPresent() ? classOf(owner.get()) : element;
  }

  /** The element and all that it holds, in the order of an outline. */
  static Stream<IndexedElement> selfAndParts(IndexedElement element) {
    Stream<IndexedElement> parts =
        Stream.of(element.typeUses(), element.members(), element.parameters())
            .flatMap(List::stream);
    return Stream.concat(Stream.of(element), parts.flatMap(ElementTraversal::selfAndParts));
  }

  /** The order in which one query gives its hits: by source, by class file, then as an outline. */
  static Comparator<IndexedElement> order(AnnotationIndex index) {
    Map<String, Integer> sources = new HashMap<>();
    index.sources().forEach(source -> sources.putIfAbsent(source, sources.size()));
    Map<IndexedElement, Integer> outlines = new HashMap<>();
    return Comparator.<IndexedElement>comparingInt(
            element -> sources.getOrDefault(element.source(), 0))
        .thenComparing(element -> classFileName(classOf(element)))
        .thenComparingInt(element -> positionInOutline(element, outlines));
  }

  private static String classFileName(IndexedElement type) {
    return switch (type.kind()) {
      case MODULE -> "module-info";
      case PACKAGE -> type.id() + ".package-info";
      default -> type.id();
    };
  }

  private static int positionInOutline(IndexedElement element, Map<IndexedElement, Integer> known) {
    if (!known.containsKey(element)) {
      selfAndParts(classOf(element)).forEachOrdered(part -> known.putIfAbsent(part, known.size()));
    }
    return known.getOrDefault(element, 0);
  }
}
