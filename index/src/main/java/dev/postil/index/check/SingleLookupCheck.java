package dev.postil.index.check;

import dev.postil.index.Finding;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ClassResolver;
import dev.postil.index.model.ElementNode;
import dev.postil.index.store.ClassTable;
import dev.postil.index.store.PackageFilter;
import dev.postil.index.store.StoredClass;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds code that asks for one annotation of a type that is repeated somewhere. */
final class SingleLookupCheck {
  private static final Set<String> LOOKUP_OWNERS =
      Set.of("java.lang.reflect.AnnotatedElement", "javax.lang.model.AnnotatedConstruct");

  private final ClassResolver resolver;
  private final Map<Repeats, Optional<ElementNode>> examples = new HashMap<>();

  /** A cache key. Only repeats inside the package filter count, as others may not be read. */
  private record Repeats(ClassNode annotation, ClassNode container, PackageFilter within) {}

  SingleLookupCheck(ClassResolver resolver) {
    this.resolver = resolver;
  }

  void check(ClassNode caller, StoredClass.Code code, Collection<Finding> findings) {
    for (StoredClass.Lookup lookup : code.lookups()) {
      if (!lookup.isByType()) {
        finding(caller, lookup, code.mentions()).ifPresent(findings::add);
      }
    }
  }

  private Optional<Finding> finding(
      ClassNode caller, StoredClass.Lookup lookup, List<String> mentions) {
    ClassNode annotation = resolver.type(lookup.annotation());
    if (!(annotation.asAnnotationType().lookupRules().container() instanceof ClassNode container)
        || mentions.contains(container.name())
        || resolver.type(lookup.owner()).selfAndSupertypes().stream()
            .noneMatch(each -> LOOKUP_OWNERS.contains(each.name()))) {
      return Optional.empty();
    }
    ClassTable table = resolver.table();
    PackageFilter within = table.pathEntry(table.find(caller.name())).filter();
    return examples
        .computeIfAbsent(new Repeats(annotation, container, within), this::repeatedOn)
        .map(
            example -> {
              String cause =
                  "@%s is repeated on %s, where asking for a single one finds none. Use getAnnotationsByType."
                      .formatted(lookup.annotation(), example.id());
              return Findings.onCaller(
                  caller,
                  List.of(lookup),
                  Finding.Rule.SINGLE_LOOKUP_OF_REPEATED,
                  cause,
                  "calls " + lookup.method());
            });
  }

  /**
   * An element that has only the container. If it also had a direct use, the call would find that.
   */
  private Optional<ElementNode> repeatedOn(Repeats repeats) {
    ClassTable table = resolver.table();
    return table.users(Set.of(repeats.container().name())).stream()
        .filter(id -> repeats.within().includes(table.name(id)) && table.find(table.name(id)) == id)
        .mapToObj(resolver::type)
        .flatMap(type -> type.annotatedElements().stream())
        .filter(element -> has(element, repeats.container()) && !has(element, repeats.annotation()))
        .findFirst();
  }

  private static boolean has(ElementNode element, ClassNode type) {
    return element.annotations().stream().anyMatch(each -> each.type().equals(type));
  }
}
