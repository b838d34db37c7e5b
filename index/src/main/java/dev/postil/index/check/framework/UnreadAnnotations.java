package dev.postil.index.check.framework;

import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ClassNode;
import dev.postil.index.store.ApplicationOrLibrary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The annotation types in use whose counterpart a framework reads, and not they themselves. */
final class UnreadAnnotations {
  /**
   * One such type.
   *
   * @param key the annotation that every reader of this one looks up
   * @param readers the frameworks that read the counterpart
   */
  record Unread(
      String name,
      String key,
      String counterpart,
      RenamedAnnotation row,
      List<Framework> readers,
      String cause) {}

  private final ClassPathQueries path;
  private final Wiring wiring;

  /** For each annotation type, the unread ones among itself and its meta-annotations. */
  private final Map<String, List<Unread>> byCarrier = new HashMap<>();

  private final Map<String, List<ClassNode>> namers = new HashMap<>();

  UnreadAnnotations(Program program) {
    this.path = program.path();
    this.wiring = program.wiring();
    for (RenamedAnnotation row : KnownFrameworks.RENAMED) {
      find(row, row.older(), row.newer());
      find(row, row.newer(), row.older());
    }
  }

  Set<String> carriers() {
    return byCarrier.keySet();
  }

  /** The unread types in an annotation that a class has written. */
  List<Unread> in(String written, ClassNode user) {
    return byCarrier.getOrDefault(written, List.of()).stream()
        .filter(each -> each.row().isTracked() || user.ownership() == ApplicationOrLibrary.OWN)
        // Code that reads @Size has no need of the @Constraint on it.
        .filter(each -> !(each.row().covers(written) && isReadByOwnCode(written, each.row())))
        .toList();
  }

  private void find(RenamedAnnotation row, String side, String otherSide) {
    Set<String> used = path.meta().startingWith(side);
    if (used.isEmpty() || !(row.isTracked() || isUsedByOwnClass(used))) {
      return;
    }
    Map<Framework, ClassNode> evidence = new LinkedHashMap<>();
    for (Framework reader : row.readers()) {
      namers(otherSide + row.key(), row).stream()
          .filter(reader::has)
          .findFirst()
          .ifPresent(type -> evidence.put(reader, type));
    }
    String key = side + row.key();
    if (evidence.isEmpty() || isRead(key, row)) {
      return;
    }
    List<Framework> readers = List.copyOf(evidence.keySet());
    String reader = readers.get(0).describe(evidence.values().iterator().next());
    String cause =
        (row.isPackage()
                ? "The annotations of %s* are ignored, so %s. %s reads only those of %s*. Use those."
                : "@%s is ignored, so %s. %s reads only @%s. Use that one.")
            .formatted(side, row.effect(), reader, otherSide);
    for (String name : row.isPackage() ? used : Set.of(side)) {
      if (!isRead(name, row)) {
        String counterpart = otherSide + name.substring(side.length());
        Unread found = new Unread(name, key, counterpart, row, readers, cause);
        for (String carrier : path.meta().carriersOf(name)) {
          byCarrier.computeIfAbsent(carrier, each -> new ArrayList<>()).add(found);
        }
      }
    }
  }

  private boolean isUsedByOwnClass(Set<String> annotations) {
    return path.list(path.users(annotations)).stream()
        .anyMatch(type -> type.ownership() == ApplicationOrLibrary.OWN);
  }

  private boolean isRead(String annotation, RenamedAnnotation row) {
    return namers(annotation, row).stream()
            .anyMatch(type -> row.readers().stream().anyMatch(each -> each.has(type)))
        || isReadByOwnCode(annotation, row);
  }

  /** No code can read a missing type. If a framework tries to, the namespace is not at fault. */
  private boolean isReadByOwnCode(String annotation, RenamedAnnotation row) {
    return path.has(annotation)
        && namers(annotation, row).stream()
            .anyMatch(type -> type.ownership() == ApplicationOrLibrary.OWN);
  }

  private List<ClassNode> namers(String annotation, RenamedAnnotation row) {
    return namers.computeIfAbsent(
        annotation,
        name ->
            (row.isTracked() ? path.references().to(name) : wiring.naming(name))
                .stream()
                    .filter(type -> !FrameworkClassUsers.onlyNamesAnnotations(type.name()))
                    .filter(type -> !KnownFrameworks.DESCRIBERS.has(type))
                    .toList());
  }

  /** Why something else may yet apply the annotation to a class, if there is a reason. */
  Optional<String> otherReader(Unread annotation, ClassNode user) {
    String name = Verdict.written(annotation.name());
    if (path.hasUnseenReader(annotation.name())) {
      return Optional.of("a container or a code generator on the path may read " + name);
    }
    if (!path.has(annotation.name())) {
      return Optional.empty();
    }
    if (wiring.isNamedInXml(annotation.name())) {
      return Optional.of("Spring XML names " + name + ", and may set up a reader for it");
    }
    boolean isSpringsAlone =
        annotation.readers().contains(KnownFrameworks.SPRING)
            && path.meta().isOn(user, KnownFrameworks.COMPONENT);
    return Stream.of(annotation.name(), annotation.key())
        .filter(path::has)
        .flatMap(each -> namers(each, annotation.row()).stream())
        .filter(
            namer ->
                path.entryOf(namer) == path.entryOf(user)
                    || (wiring.mayLookUpAnnotations(namer)
                        && (!isSpringsAlone || wiring.mayReachBean(namer, user))))
        .findFirst()
        .map(namer -> "the framework ignores " + name + ", but " + namer.name() + " may read it");
  }
}
