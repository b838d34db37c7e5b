package dev.postil.cli.command;

import dev.postil.Search;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexedElement;
import dev.postil.report.Plurals;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Collects the types that searches needed and did not find on the path, and names them. */
final class MissingTypes {
  private static final int MAX_LISTED = 5;

  private final CommandContext context;
  private final AnnotationIndex index;
  private final Set<String> searchedFor = new TreeSet<>();
  private final Set<String> lookedThrough = new TreeSet<>();

  MissingTypes(CommandContext context, AnnotationIndex index) {
    this.context = context;
    this.index = index;
  }

  /**
   * Adds what a search for one annotation lacks.
   *
   * @param itselfToo whether to name the annotation's own type. A wildcard also matches types that
   *     only the libraries use, and their absence is of no interest.
   */
  void addFor(String annotation, boolean itselfToo, Search search, IndexedElement.Kind... kinds) {
    for (String type : index.query(annotation).with(search).onKinds(kinds).unresolvedTypes()) {
      if (!type.equals(annotation)) {
        lookedThrough.add(type);
      } else if (itselfToo) {
        searchedFor.add(type);
      }
    }
  }

  void printNotes() {
    lookedThrough.removeAll(searchedFor);
    if (!searchedFor.isEmpty()) {
      // One that no class uses was found among the classes that --in passes over.
      searchedFor.retainAll(index.annotationTypes());
    }
    printNote(searchedFor, "%s defaults, repeats and inheritance are unknown");
    printNote(lookedThrough, "annotations that come through %2$s are not seen");
  }

  /** The consequence is a format, with "its" or "their", and "it" or "them", as its arguments. */
  private void printNote(Set<String> types, String consequence) {
    if (types.size() == 1) {
      context
          .terminal()
          .printMessage(
              "note: "
                  + types.iterator().next()
                  + " is not on the path, so "
                  + consequence.formatted("its", "it")
                  + "; add its jar with --classpath");
    } else if (!types.isEmpty()) {
      List<String> listed = new ArrayList<>(types);
      if (listed.size() > MAX_LISTED + 1 && !context.has("--explain")) {
        listed.subList(MAX_LISTED, listed.size()).clear();
        listed.add("and " + (types.size() - MAX_LISTED) + " more; --explain lists them");
      }
      context
          .terminal()
          .printMessage(
              "note: "
                  + Plurals.count(types.size(), "type")
                  + " are not on the path, so "
                  + consequence.formatted("their", "them")
                  + "; add their jars with --classpath",
              listed);
    }
  }
}
