package dev.postil.cli.command;

import dev.postil.Search;
import dev.postil.check.names.NameMatcher;
import dev.postil.cli.terminal.Terminal;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexedElement;
import dev.postil.report.Plurals;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Prints notes about the types that a search needed and did not find on the path. */
final class UnresolvedTypeNotes {
  private static final int MAX_LISTED = 5;
  private static final String UNKNOWN_TYPE = "dev.postil.cli.NoSuchAnnotation";

  private final Terminal terminal;
  private final boolean listAll;
  private final AnnotationIndex index;
  private final Set<String> searchedFor = new TreeSet<>();
  private final Set<String> lookedThrough = new TreeSet<>();

  UnresolvedTypeNotes(CommandContext context, AnnotationIndex index) {
    this.terminal = context.terminal();
    this.listAll = context.has("--explain");
    this.index = index;
  }

  /**
   * Records the types that the search for one name or wildcard could not resolve.
   *
   * @param types the annotation types that it matches; maybe none
   * @param found those of them that the search found
   */
  void add(
      String typed,
      Collection<String> types,
      Collection<String> found,
      Search search,
      IndexedElement.Kind... kinds) {
    boolean wildcard = NameMatcher.hasWildcard(typed);
    // A wildcard also matches types that only libraries use, whose absence is of no interest.
    Collection<String> relevant = wildcard || !found.isEmpty() ? found : types;
    for (String type : relevant) {
      if (!index.knows(type)) {
        searchedFor.add(type);
      }
    }
    if (!wildcard && !types.isEmpty()) {
      for (String type : relevant) {
        addLookedThrough(type, search, kinds);
      }
      return;
    }
    // An unknown annotation could stand anywhere, so one query for it answers for many types.
    addLookedThrough(UNKNOWN_TYPE, search, kinds);
    boolean followedSuperclasses = search.followsHierarchy() || search.followsMetaAnnotations();
    if (!followedSuperclasses) {
      // That query skipped superclasses, which still matter for @Inherited types.
      IndexedElement.Kind[] inheriting =
          search.followsEnclosingElements() ? IndexedElement.Kind.values() : kinds;
      types.forEach(type -> addLookedThrough(type, Search.standard(), inheriting));
    }
  }

  private void addLookedThrough(String annotation, Search search, IndexedElement.Kind[] kinds) {
    for (String type : index.query(annotation).with(search).onKinds(kinds).unresolvedTypes()) {
      if (!type.equals(annotation)) {
        lookedThrough.add(type);
      }
    }
  }

  void printNotes() {
    lookedThrough.removeAll(searchedFor);
    if (!searchedFor.isEmpty()) {
      // A type that no class uses is not missing: it was found in a package that --in excludes.
      searchedFor.retainAll(index.annotationTypes());
    }
    printNote(searchedFor, "%s defaults, repeats and inheritance are unknown");
    printNote(lookedThrough, "annotations that come through %2$s are not seen");
  }

  /** The consequence is a format, with "its" or "their", and "it" or "them", as its arguments. */
  private void printNote(Set<String> types, String consequence) {
    if (types.size() == 1) {
      terminal.printMessage(
          "note: "
              + types.iterator().next()
              + " is not on the path, so "
              + consequence.formatted("its", "it")
              + "; add its jar with --classpath");
    } else if (!types.isEmpty()) {
      List<String> listed = new ArrayList<>(types);
      if (listed.size() > MAX_LISTED + 1 && !listAll) {
        listed.subList(MAX_LISTED, listed.size()).clear();
        listed.add("and " + (types.size() - MAX_LISTED) + " more; --explain lists them");
      }
      terminal.printMessage(
          "note: "
              + Plurals.count(types.size(), "type")
              + " are not on the path, so "
              + consequence.formatted("their", "them")
              + "; add their jars with --classpath",
          listed);
    }
  }
}
