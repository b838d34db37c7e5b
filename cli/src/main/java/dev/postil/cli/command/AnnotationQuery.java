package dev.postil.cli.command;

import dev.postil.Search;
import dev.postil.check.names.NameMatcher;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexedElement;
import dev.postil.index.Use;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** The search for the names and wildcards in the first argument of {@code find}. */
final class AnnotationQuery {
  private final AnnotationIndex index;
  private final AnnotationPatternResolver names;
  private final Search search;
  private final IndexedElement.Kind[] kinds;

  /** Keyed by type, so that a type which several names match is searched and reported once. */
  private final Map<String, List<Use>> usesByType = new TreeMap<>();

  private final Map<String, Collection<String>> typesByName = new LinkedHashMap<>();

  AnnotationQuery(
      AnnotationIndex index,
      AnnotationPatternResolver names,
      Search search,
      IndexedElement.Kind[] kinds) {
    this.index = index;
    this.names = names;
    this.search = search;
    this.kinds = kinds;
  }

  /** Searches for a name or wildcard, and returns the types that it matches. */
  Collection<String> add(String typed, UnresolvedTypeNotes missing) {
    Collection<String> types = names.usedMatches(typed);
    if (NameMatcher.hasWildcard(typed) || withUses(types).isEmpty()) {
      types = names.allMatches(typed);
    }
    missing.add(typed, types, withUses(types), search, kinds);
    typesByName.put(typed, types);
    return types;
  }

  /** Those of the types that have a use. */
  List<String> withUses(Collection<String> types) {
    List<String> used = new ArrayList<>();
    for (String type : types) {
      if (!usesByType.containsKey(type)) {
        usesByType.put(type, index.query(type).with(search).onKinds(kinds).uses());
      }
      if (!usesByType.get(type).isEmpty()) {
        used.add(type);
      }
    }
    return used;
  }

  /** Whether following meta-annotations would find what this search does not. */
  boolean isUsedAsMetaAnnotation(Collection<String> types) {
    Search deeper = search.withMetaAnnotations();
    return !search.followsMetaAnnotations()
        && types.stream()
            .filter(type -> index.annotationTypes().contains(type))
            .anyMatch(type -> !index.query(type).with(deeper).onKinds(kinds).uses().isEmpty());
  }

  /** The uses of all the types, in the order that those of one type have. */
  List<Use> uses() {
    List<List<Use>> answers = usesByType.values().stream().filter(each -> !each.isEmpty()).toList();
    return answers.size() == 1 ? answers.get(0) : ElementTraversal.merge(answers, index);
  }

  /** A simple name is ambiguous only if more than one of its types has a use to report. */
  void requireUnambiguous(List<Use> reported) {
    for (Map.Entry<String, Collection<String>> name : typesByName.entrySet()) {
      if (name.getValue().size() > 1 && !NameMatcher.hasWildcard(name.getKey())) {
        Set<String> types = new TreeSet<>();
        reported.forEach(use -> types.add(use.annotation().type()));
        types.retainAll(name.getValue());
        if (types.size() > 1) {
          throw AnnotationPatternResolver.ambiguous("", name.getKey(), types);
        }
      }
    }
  }
}
