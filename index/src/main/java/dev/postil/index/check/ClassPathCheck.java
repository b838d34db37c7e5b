package dev.postil.index.check;

import dev.postil.index.Finding;
import dev.postil.index.model.ClassResolver;
import dev.postil.index.model.JdkClasses;
import dev.postil.index.query.PackageLocations;
import dev.postil.index.query.PackageLocations.Location;
import dev.postil.index.store.ApplicationOrLibrary;
import dev.postil.index.store.ClassPathEntry;
import dev.postil.index.store.ClassTable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiConsumer;

/** Finds the packages and classes that are in more than one class path entry. */
final class ClassPathCheck {
  /** With more holders than this, each is compared with the first only, not with all others. */
  private static final int FEW = 8;

  /** Two class path entries, by their numbers. */
  private record Pair(int first, int second) {}

  private final ClassTable table;
  private final Collection<Finding> findings;

  private ClassPathCheck(ClassTable table, Collection<Finding> findings) {
    this.table = table;
    this.findings = findings;
  }

  static void run(ClassResolver resolver, Collection<Finding> findings) {
    ClassPathCheck check = new ClassPathCheck(resolver.table(), findings);
    check.checkPackages(PackageLocations.of(resolver).values());
    check.checkClasses();
  }

  private static <T> void forPairs(List<T> holders, BiConsumer<T, T> action) {
    int firsts = holders.size() > FEW ? 1 : holders.size();
    for (int i = 0; i < firsts; i++) {
      for (T second : holders.subList(i + 1, holders.size())) {
        action.accept(holders.get(i), second);
      }
    }
  }

  private void checkPackages(Collection<List<Location>> packages) {
    Map<Pair, List<String>> split = new LinkedHashMap<>();
    for (List<Location> locations : packages) {
      // Class files that were named one by one are no class path entries.
      forPairs(
          locations.stream()
              .filter(each -> each.loadable() && !each.pathEntry().source().endsWith(".class"))
              .toList(),
          (first, second) -> {
            if ((first.isReported() || second.isReported()) && !first.name().isEmpty()) {
              split
                  .computeIfAbsent(
                      new Pair(first.entryIndex(), second.entryIndex()), pair -> new ArrayList<>())
                  .add(first.name());
              checkSeal(first, second);
              checkSeal(second, first);
            }
          });
    }
    report(
        split,
        Finding.Rule.SPLIT_PACKAGE,
        "A package is split over two jars or folders, so they cannot both be modules, and its version is that of whichever loads first. Keep each package in one jar.");
  }

  private void checkSeal(Location sealed, Location other) {
    if (sealed.pathEntry().manifest().seals(sealed.name())
        && !JdkClasses.hasPackage(sealed.name())) {
      String cause =
          "%s seals a package that has classes elsewhere too, so loading from both throws SecurityException. Move those classes, or unseal the package."
              .formatted(sealed.pathEntry().source());
      findings.add(
          new Finding(
              Finding.Rule.SEALING_VIOLATION,
              sealed.name(),
              other.pathEntry().source(),
              cause,
              Optional.empty(),
              List.of(),
              Optional.empty(),
              OptionalInt.empty(),
              isOwn(sealed.pathEntry(), other.pathEntry()),
              false));
    }
  }

  private void checkClasses() {
    Map<String, Set<Integer>> holders = new LinkedHashMap<>();
    for (int id = 0; id < table.size(); id++) {
      if (!table.hasEqualHash(id)) {
        continue;
      }
      String name = table.name(id);
      int first = table.find(name);
      if (first != id && !name.endsWith("-info")) {
        holders
            .computeIfAbsent(name, each -> new LinkedHashSet<>(List.of(table.entryIndex(first))))
            .add(table.entryIndex(id));
      }
    }
    Map<Pair, List<String>> duplicates = new LinkedHashMap<>();
    holders.forEach(
        (name, entries) ->
            forPairs(
                List.copyOf(entries),
                (first, second) -> {
                  if (table.classPath().get(first).filter().includes(name)) {
                    duplicates
                        .computeIfAbsent(new Pair(first, second), pair -> new ArrayList<>())
                        .add(name);
                  }
                }));
    report(
        duplicates,
        Finding.Rule.DUPLICATE_CLASS,
        "A class is in two jars or folders, so the later copy is never loaded. Remove one of the copies.");
  }

  private void report(Map<Pair, List<String>> overlaps, Finding.Rule rule, String cause) {
    for (Map.Entry<Pair, List<String>> overlap : overlaps.entrySet()) {
      List<String> names = overlap.getValue();
      ClassPathEntry first = table.classPath().get(overlap.getKey().first());
      ClassPathEntry second = table.classPath().get(overlap.getKey().second());
      String detail =
          "also in "
              + first.source()
              + (names.size() == 1 ? "" : ", like " + (names.size() - 1) + " more");
      findings.add(
          new Finding(
              rule,
              Collections.min(names),
              second.source(),
              cause,
              Optional.of(detail),
              rule == Finding.Rule.SPLIT_PACKAGE ? List.copyOf(names) : packagesOf(names),
              Optional.empty(),
              OptionalInt.empty(),
              isOwn(first, second),
              CheckExemptions.mayOverlap(rule, first, second)));
    }
  }

  /** A library's next version has other classes, in much the same packages. */
  private static List<String> packagesOf(List<String> classes) {
    return classes.stream()
        .map(name -> name.substring(0, name.lastIndexOf('.') + 1) + "*")
        .distinct()
        .toList();
  }

  /** The application's author can act if either side is theirs. */
  private static Optional<Boolean> isOwn(ClassPathEntry first, ClassPathEntry second) {
    return (first.ownership() == ApplicationOrLibrary.OWN ? first : second).ownership().isOwn();
  }
}
