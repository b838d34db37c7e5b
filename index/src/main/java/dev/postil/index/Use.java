package dev.postil.index;

import dev.postil.index.model.AnnotationNode;
import dev.postil.index.model.ElementNode;
import dev.postil.search.SearchMatch;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An annotation that a search found for an element, and the way to it:
 *
 * <pre>{@code
 * for (Use use : index.uses(Route.class)) {
 *   routes.put(use.annotation().value("path", String.class), use.element().id());
 * }
 * }</pre>
 */
public final class Use {
  private final AnnotationIndex index;
  private final ElementNode element;
  private final SearchMatch<ElementNode, AnnotationNode> found;

  Use(AnnotationIndex index, ElementNode element, SearchMatch<ElementNode, AnnotationNode> found) {
    this.index = index;
    this.element = element;
    this.found = found;
  }

  /** Returns the element that was searched. */
  public IndexedElement element() {
    return new IndexedElement(index, element);
  }

  /** Returns the annotation, with aliases applied if the search follows meta-annotations. */
  public IndexedAnnotation annotation() {
    return new IndexedAnnotation(found.annotation());
  }

  /** Returns the element where the way starts: the one searched, or one that it inherits from. */
  public IndexedElement origin() {
    return new IndexedElement(index, found.origin());
  }

  /**
   * Returns the containers and composed annotations between the origin and the annotation,
   * outermost first. It is empty if the annotation is written on the origin itself.
   */
  public List<IndexedAnnotation> path() {
    return IndexedAnnotation.of(found.path());
  }

  /** Two uses are equal if they have the same element, origin, path and annotation. */
  @Override
  @SuppressWarnings("exports") // Users need not have JSpecify.
  public boolean equals(@Nullable Object other) {
    return other instanceof Use use && element.equals(use.element) && found.equals(use.found);
  }

  @Override
  public int hashCode() {
    return element.hashCode() * 31 + found.annotation().hashCode();
  }

  /** Returns the element and the annotation, for people to read. */
  @Override
  public String toString() {
    return element() + " " + annotation().toShortString();
  }
}
