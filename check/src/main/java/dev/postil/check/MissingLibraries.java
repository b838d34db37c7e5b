package dev.postil.check;

import static java.util.stream.Collectors.toSet;

import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Types;
import dev.postil.check.readers.Informational;
import dev.postil.index.check.CheckExemptions;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.model.ClassNode;
import dev.postil.index.store.ClassTable;
import dev.postil.index.store.Packaging;
import dev.postil.index.store.StoredAnnotation;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells whether the application was given without libraries that its annotations need. */
final class MissingLibraries {
  private MissingLibraries() {}

  /**
   * The annotation types, and supertypes of annotated classes, of whose package the path has
   * nothing. A single type that is gone is a finding, and so are a few that a packaged application
   * lacks.
   */
  static SortedSet<String> typesNeededBy(List<ClassNode> classes, ClassPath path) {
    ClassTable table = path.queries().resolver().table();
    boolean hasJars = table.classPath().stream().anyMatch(entry -> entry.source().endsWith(".jar"));
    Set<String> neededInArchive = new HashSet<>();
    Set<String> neededElsewhere = new HashSet<>();
    for (ClassNode type : classes) {
      boolean inArchive = hasJars && type.packaging() != Packaging.NONE;
      (inArchive ? neededInArchive : neededElsewhere).addAll(typesNeededBy(type, path));
    }
    SortedSet<String> missing = missingOf(neededElsewhere, path);
    SortedSet<String> lacking = missingOf(neededInArchive, path);
    // A thin jar or a skinny war has a library or two, and gets the frameworks from elsewhere.
    if (2 * lacking.size() > neededInArchive.size()
        && lacking.stream().map(Descriptors::packageOf).distinct().count() > 1) {
      missing.addAll(lacking);
    }
    return missing;
  }

  private static List<String> typesNeededBy(ClassNode type, ClassPath path) {
    List<String> annotations =
        type.annotatedElements().stream()
            .flatMap(element -> element.stored().stream())
            .filter(StoredAnnotation::isVisible)
            .map(StoredAnnotation::type)
            .distinct()
            .filter(name -> !CheckExemptions.isOptional(name))
            .filter(name -> Informational.purposeOf(path.type(name), true, path).isEmpty())
            .toList();
    return annotations.isEmpty()
        ? annotations
        : Stream.concat(
                annotations.stream(), Types.missingSupertype(type).map(ClassNode::name).stream())
            .toList();
  }

  private static SortedSet<String> missingOf(Set<String> types, ClassPath path) {
    SortedSet<String> missing = new TreeSet<>(types);
    missing.removeIf(name -> path.type(name).exists());
    if (!missing.isEmpty()) {
      ClassTable table = path.queries().resolver().table();
      Set<String> packages =
          IntStream.range(0, table.size())
              .mapToObj(id -> Descriptors.packageOf(table.name(id)))
              .collect(toSet());
      missing.removeIf(name -> packages.contains(Descriptors.packageOf(name)));
    }
    return missing;
  }
}
