package dev.postil.cli.command;

import dev.postil.Search;
import dev.postil.cli.terminal.OutputShortener;
import dev.postil.cli.terminal.Terminal;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexedElement;
import dev.postil.index.IndexedElement.Kind;
import dev.postil.index.Use;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Names the elements that {@code --within} and {@code --without} drop by their rules, but that a
 * framework may count. An audit of unguarded handlers would otherwise miss them in silence.
 */
final class DroppedUseNotes {
  private static final int MOST_LISTED = 20;

  private final Terminal terminal;
  private final AnnotationIndex index;
  private final Search search;

  DroppedUseNotes(Terminal terminal, AnnotationIndex index, Search search) {
    this.terminal = terminal;
    this.index = index;
    this.search = search;
  }

  /**
   * Members that a class with one of the annotations inherits. Only a search of the hierarchy tells
   * which are overridden: an override is among all the uses, with the same origin.
   */
  void noteInherited(List<Use> dropped, List<Use> all, Collection<String> annotations) {
    if (!search.followsHierarchy() || dropped.isEmpty()) {
      return;
    }
    Set<IndexedElement> marked = new HashSet<>();
    for (String type : annotations) {
      for (Use use : index.query(type).with(search).onKinds(Kind.CLASS).uses()) {
        marked.add(use.element());
      }
    }
    Map<IndexedElement, Set<IndexedElement>> classesByOrigin = new HashMap<>();
    for (Use use : all) {
      classesByOrigin
          .computeIfAbsent(use.origin(), origin -> new HashSet<>())
          .add(ElementTraversal.classOf(use.element()));
    }
    Set<String> lines = new LinkedHashSet<>();
    for (Use use : dropped) {
      if (isInheritable(use.element())) {
        // An annotation from an enclosing element has that origin for unrelated members too.
        boolean fromMember = use.origin().kind() == use.element().kind();
        Set<IndexedElement> overriders =
            fromMember ? classesByOrigin.getOrDefault(use.origin(), Set.of()) : Set.of();
        heirsOf(ElementTraversal.classOf(use.element()), overriders).stream()
            .filter(marked::contains)
            .findFirst()
            .ifPresent(heir -> lines.add(line(use.element(), "inherited by", heir)));
      }
    }
    print("--within leaves out these members, which a class with the annotation inherits:", lines);
  }

  private static boolean isInheritable(IndexedElement element) {
    return switch (element.kind()) {
      case METHOD, FIELD -> !element.modifierNames().contains("private");
      case PARAMETER, TYPE_USE ->
          element.owner().filter(DroppedUseNotes::isInheritable).isPresent();
      default -> false;
    };
  }

  /** The subtypes that have no override, of their own or from a type in between. */
  private Set<IndexedElement> heirsOf(IndexedElement type, Set<IndexedElement> overriders) {
    Set<IndexedElement> heirs = new LinkedHashSet<>(index.subtypes(type.id()));
    for (IndexedElement overrider : overriders) {
      if (heirs.remove(overrider)) {
        index.subtypes(overrider.id()).forEach(heirs::remove);
      }
    }
    return heirs;
  }

  /** Elements that have one of the annotations only from a class around their own. */
  void noteNested(List<Use> dropped, Collection<String> annotations) {
    if (search.followsEnclosingElements()) {
      return;
    }
    Set<String> lines = new LinkedHashSet<>();
    for (Use use : dropped) {
      if (!hasUpToItsClass(use.element(), annotations)) {
        annotations.stream()
            .flatMap(type -> use.element().explain(type, search.withEnclosingElements()).stream())
            .map(Use::origin)
            .filter(origin -> origin.kind() != Kind.PACKAGE && origin.kind() != Kind.MODULE)
            .findFirst()
            .ifPresent(origin -> lines.add(line(use.element(), "from", origin)));
      }
    }
    print(
        "--without drops these for an annotation outside their own class, which a framework may not apply to them:",
        lines);
  }

  private boolean hasUpToItsClass(IndexedElement element, Collection<String> annotations) {
    Optional<IndexedElement> owner = element.owner();
    return annotations.stream().anyMatch(type -> !element.findAll(type, search).isEmpty())
        || (owner.isPresent() && hasUpToItsClass(owner.get(), annotations));
  }

  private static String line(IndexedElement element, String relation, IndexedElement other) {
    return "%s, %s %s"
        .formatted(OutputShortener.ofElement(element), relation, OutputShortener.ofElement(other));
  }

  private void print(String heading, Set<String> lines) {
    List<String> listed = new ArrayList<>(lines.stream().limit(MOST_LISTED).toList());
    if (lines.size() > MOST_LISTED) {
      listed.add("and " + (lines.size() - MOST_LISTED) + " more");
    }
    if (!listed.isEmpty()) {
      terminal.printMessage("note: " + heading, listed);
    }
  }
}
