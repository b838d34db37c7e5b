package dev.postil.index;

import static java.util.Objects.requireNonNull;

import dev.postil.Search;
import dev.postil.index.model.Sort;
import dev.postil.index.query.UseSearch;
import dev.postil.index.store.Scope;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * A search of an index for one annotation type. It is immutable: each option returns a new query.
 */
public final class Query {
  private final AnnotationIndex index;
  private final String annotation;
  private final Search search;
  private final Set<Sort> sorts;
  private final Scope scope;

  Query(AnnotationIndex index, String annotation, Search search, Set<Sort> sorts, Scope scope) {
    this.index = index;
    this.annotation = annotation;
    this.search = search;
    this.sorts = sorts;
    this.scope = scope;
  }

  /**
   * Searches each element in this way. With the hierarchy, bridge methods are left out, since the
   * methods that they stand for are found.
   */
  public Query with(Search search) {
    return new Query(index, annotation, requireNonNull(search, "search"), sorts, scope);
  }

  /** Keeps only the elements of these kinds. */
  public Query onKinds(IndexedElement.Kind... kinds) {
    Set<Sort> wanted = EnumSet.noneOf(Sort.class);
    for (IndexedElement.Kind kind : kinds) {
      wanted.add(Sort.valueOf(kind.name()));
    }
    wanted.retainAll(sorts);
    return new Query(index, annotation, search, wanted, scope);
  }

  /** Keeps only the elements in these packages and those below them. */
  public Query inPackages(String... names) {
    return new Query(index, annotation, search, sorts, scope.and(Scope.of(List.of(names))));
  }

  /**
   * Runs the query. In a class, uses follow the order of the class file; on an element, the nearest
   * is first.
   *
   * @throws IllegalStateException if the search follows the hierarchy of an index that kept
   *     annotated members only
   */
  public List<Use> uses() {
    List<Use> uses = new ArrayList<>();
    for (UseSearch.Match match :
        UseSearch.run(index.universe(), annotation, index.rulesOf(search), sorts, scope)) {
      uses.add(new Use(index, match.element(), match.found()));
    }
    return Collections.unmodifiableList(uses);
  }
}
