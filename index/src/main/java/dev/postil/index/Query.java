package dev.postil.index;

import static java.util.Objects.requireNonNull;

import dev.postil.Search;
import dev.postil.index.IndexedElement.Kind;
import dev.postil.index.descriptor.PackageNames;
import dev.postil.index.model.AnnotationNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.query.UnresolvedTypes;
import dev.postil.index.query.UseSearch;
import dev.postil.index.store.PackageFilter;
import dev.postil.search.SearchMatch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;

/**
 * A search of an index for one annotation type. It is immutable: each option returns a new query.
 *
 * <pre>{@code
 * List<Use> routes = index.query(Route.class).onKinds(Kind.METHOD).inPackages("com.acme").uses();
 * }</pre>
 */
public final class Query {
  private final AnnotationIndex index;
  private final String annotation;
  private final Search search;
  private final Set<Kind> kinds;
  private final PackageFilter filter;

  Query(
      AnnotationIndex index,
      String annotation,
      Search search,
      Set<Kind> kinds,
      PackageFilter filter) {
    this.index = index;
    this.annotation = annotation;
    this.search = search;
    this.kinds = kinds;
    this.filter = filter;
  }

  /**
   * Searches each element in this way. With the hierarchy or enclosing elements, bridge methods are
   * left out, since the methods that they stand for are found. With enclosing elements, so are the
   * other members that a compiler made up, unless they have annotations.
   */
  public Query with(Search search) {
    return new Query(index, annotation, requireNonNull(search, "search"), kinds, filter);
  }

  /** Keeps only the elements of these kinds. */
  public Query onKinds(IndexedElement.Kind... kinds) {
    Set<Kind> wanted = EnumSet.noneOf(Kind.class);
    Collections.addAll(wanted, kinds);
    wanted.retainAll(this.kinds);
    return new Query(index, annotation, search, wanted, filter);
  }

  /**
   * Keeps only the elements in these packages and those below them.
   *
   * @throws IllegalArgumentException as {@link IndexBuilder#inPackages} does
   */
  public Query inPackages(String... names) {
    return new Query(
        index, annotation, search, kinds, filter.and(PackageFilter.of(PackageNames.parse(names))));
  }

  /**
   * Runs the query. In a class, uses follow the order of the class file; on an element, the nearest
   * is first.
   *
   * @throws IllegalStateException if the search follows the hierarchy or the enclosing elements of
   *     an index that kept annotated members only
   */
  public List<Use> uses() {
    if (search.followsEnclosingElements()) {
      index.requireAllMembers("list what annotated elements enclose in");
    }
    List<Use> uses = new ArrayList<>();
    new UseSearch(
            index.resolver().type(annotation),
            index.optionsOf(search),
            kinds,
            // Not a lambda, since a cold JVM takes milliseconds to link one.
            new UseSearch.Hits() {
              @Override
              public void add(ElementNode element, SearchMatch<ElementNode, AnnotationNode> match) {
                uses.add(new Use(index, element, match));
              }
            })
        .run(filter);
    return Collections.unmodifiableList(uses);
  }

  /**
   * Returns the types that this query has to look through, and that are not on the path: the
   * annotation itself, whose repeats and inheritance are then unknown; other annotation types, in a
   * search of meta-annotations; and supertypes, where uses can be inherited. If it is empty, {@link
   * #uses} is whole.
   */
  public SortedSet<String> unresolvedTypes() {
    return Collections.unmodifiableSortedSet(
        UnresolvedTypes.of(index.resolver(), annotation, index.optionsOf(search), kinds, filter));
  }
}
