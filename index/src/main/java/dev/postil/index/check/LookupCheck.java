package dev.postil.index.check;

import static java.util.Objects.requireNonNull;

import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.Node;
import dev.postil.index.model.Universe;
import dev.postil.index.store.ClassRecord;
import dev.postil.index.store.ClassTable;
import dev.postil.index.store.Scope;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds code that asks for one annotation of a type that is repeated somewhere. */
final class LookupCheck {
  private static final Set<String> ANNOTATED =
      Set.of("java.lang.reflect.AnnotatedElement", "javax.lang.model.AnnotatedConstruct");

  private final Universe universe;
  private final Map<Repeats, Optional<Node>> examples = new HashMap<>();

  /** Under a package filter other classes may not have been read, so their repeats never count. */
  private record Repeats(ClassNode annotation, ClassNode container, Scope within) {}

  private LookupCheck(Universe universe) {
    this.universe = universe;
  }

  static void run(Universe universe, Collection<Flaw> flaws) {
    LookupCheck check = new LookupCheck(universe);
    for (ClassNode type : universe.reported()) {
      ClassRecord.Code code = requireNonNull(type.record()).code();
      for (ClassRecord.Lookup lookup : code.lookups()) {
        check.flaw(type, lookup, code.mentions()).ifPresent(flaws::add);
      }
    }
  }

  private Optional<Flaw> flaw(ClassNode caller, ClassRecord.Lookup lookup, List<String> mentions) {
    ClassNode annotation = universe.type(lookup.annotation());
    if (!(annotation.asAnnotationType().facts().container() instanceof ClassNode container)
        || mentions.contains(container.name())
        || universe.type(lookup.owner()).ancestry().stream()
            .noneMatch(each -> ANNOTATED.contains(each.name()))) {
      return Optional.empty();
    }
    ClassTable table = universe.table();
    Scope within = table.place(table.find(caller.name())).scope();
    return examples
        .computeIfAbsent(new Repeats(annotation, container, within), this::repeatedOn)
        .map(
            example -> {
              String cause =
                  "@%s is repeated on %s, where asking for a single one finds none. Use getAnnotationsByType."
                      .formatted(lookup.annotation(), example.id());
              return new Flaw(
                  Flaw.Kind.SINGLE_LOOKUP_OF_REPEATED,
                  MemberNode.idOf(caller.name(), lookup.member(), lookup.descriptor()),
                  caller.source(),
                  cause,
                  "calls " + lookup.method());
            });
  }

  /** Beside a container one use may stand directly, and a single look-up finds that. */
  private Optional<Node> repeatedOn(Repeats repeats) {
    ClassTable table = universe.table();
    return table.users(Set.of(repeats.container().name())).stream()
        .filter(id -> repeats.within().includes(table.name(id)) && table.find(table.name(id)) == id)
        .mapToObj(universe::type)
        .flatMap(type -> type.annotatedParts().stream())
        .filter(part -> has(part, repeats.container()) && !has(part, repeats.annotation()))
        .findFirst();
  }

  private static boolean has(Node element, ClassNode type) {
    return element.annotations().stream().anyMatch(each -> each.type().equals(type));
  }
}
