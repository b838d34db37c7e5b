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
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Tells whether the application was given without libraries that its annotations need. */
final class MissingLibraries {
  private MissingLibraries() {}

  /**
   * The annotation types, and supertypes of annotated classes, of whose package the path has
   * nothing. A single type that is gone is a finding, and so is what a packaged application lacks.
   */
  static SortedSet<String> typesNeededBy(List<ClassNode> classes, ClassPath path) {
    ClassTable table = path.queries().resolver().table();
    boolean hasJars = table.classPath().stream().anyMatch(entry -> entry.source().endsWith(".jar"));
    SortedSet<String> missing = new TreeSet<>();
    for (ClassNode type : classes) {
      if (hasJars && (path.isInWar(type) || type.packaging() == Packaging.BOOT_JAR)) {
        continue;
      }
      List<ClassNode> annotations =
          type.annotatedElements().stream()
              .flatMap(element -> element.stored().stream())
              .filter(StoredAnnotation::isVisible)
              .map(StoredAnnotation::type)
              .distinct()
              .filter(name -> !CheckExemptions.isOptional(name))
              .map(path::type)
              .filter(each -> Informational.purposeOf(each, true, path).isEmpty())
              .toList();
      annotations.stream().filter(each -> !each.exists()).forEach(each -> missing.add(each.name()));
      if (!annotations.isEmpty()) {
        Types.missingSupertype(type).ifPresent(each -> missing.add(each.name()));
      }
    }
    if (!missing.isEmpty()) {
      Set<String> packages =
          IntStream.range(0, table.size())
              .mapToObj(id -> Descriptors.packageOf(table.name(id)))
              .collect(toSet());
      missing.removeIf(name -> packages.contains(Descriptors.packageOf(name)));
    }
    return missing;
  }
}
