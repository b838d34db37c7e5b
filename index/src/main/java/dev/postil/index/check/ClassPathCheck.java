package dev.postil.index.check;

import dev.postil.index.Finding;
import dev.postil.index.model.ClassResolver;
import dev.postil.index.query.PackageLocations;
import dev.postil.index.store.ClassPathEntry;
import dev.postil.index.store.ClassTable;
import java.lang.module.ModuleFinder;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Finds the packages and classes that are in more than one class path entry. */
final class ClassPathCheck {
  private record Pair(int first, int second) {}

  private ClassPathCheck() {}

  static void run(ClassResolver resolver, Collection<Finding> findings) {
    List<ClassPathEntry> classPath = resolver.table().classPath();
    Map<Pair, List<String>> split = new LinkedHashMap<>();
    for (List<PackageLocations.Location> location : PackageLocations.of(resolver).values()) {
      // Class files that were named one by one are no class path entries.
      List<PackageLocations.Location> loadable =
          location.stream()
              .filter(each -> each.loadable() && !each.pathEntry().source().endsWith(".class"))
              .toList();
      for (int i = 0; i < loadable.size(); i++) {
        for (PackageLocations.Location second : loadable.subList(i + 1, loadable.size())) {
          PackageLocations.Location first = loadable.get(i);
          if ((first.isReported() || second.isReported()) && !first.name().isEmpty()) {
            split
                .computeIfAbsent(
                    new Pair(first.entryIndex(), second.entryIndex()), pair -> new ArrayList<>())
                .add(first.name());
            checkSeal(first, second, findings);
            checkSeal(second, first, findings);
          }
        }
      }
    }
    report(
        split,
        Finding.Rule.SPLIT_PACKAGE,
        "A package is split over two places, so they cannot both be modules, and its version is that of whichever loads first. Keep each package in one place.",
        classPath,
        findings);
    report(
        duplicates(resolver.table()),
        Finding.Rule.DUPLICATE_CLASS,
        "A class is in two places, so the later copy is never loaded. Remove one of the places, or the copy.",
        classPath,
        findings);
  }

  private static void checkSeal(
      PackageLocations.Location sealed,
      PackageLocations.Location other,
      Collection<Finding> findings) {
    if (sealed.pathEntry().manifest().seals(sealed.name()) && !belongsToTheJdk(sealed.name())) {
      String cause =
          "%s seals a package that has classes elsewhere too, so loading from both throws SecurityException. Move those classes, or unseal the package."
              .formatted(sealed.pathEntry().source());
      findings.add(
          Findings.in(other.pathEntry(), Finding.Rule.SEALING_VIOLATION, sealed.name(), cause, ""));
    }
  }

  /** The JVM takes such a package from its own module, and never from the class path. */
  private static boolean belongsToTheJdk(String packageName) {
    return ModuleFinder.ofSystem().findAll().stream()
        .anyMatch(module -> module.descriptor().packages().contains(packageName));
  }

  private static Map<Pair, List<String>> duplicates(ClassTable table) {
    Map<Pair, List<String>> duplicates = new LinkedHashMap<>();
    Map<String, Set<Integer>> holders = new HashMap<>();
    for (int id = 0; id < table.size(); id++) {
      String name = table.name(id);
      int first = table.find(name);
      if (first == id || name.endsWith("-info")) {
        continue;
      }
      int pathEntry = table.entryIndex(id);
      Set<Integer> earlier =
          holders.computeIfAbsent(name, each -> new TreeSet<>(Set.of(table.entryIndex(first))));
      if (earlier.add(pathEntry)) {
        for (int other : earlier) {
          if (other != pathEntry && table.classPath().get(other).filter().includes(name)) {
            duplicates
                .computeIfAbsent(new Pair(other, pathEntry), pair -> new ArrayList<>())
                .add(name);
          }
        }
      }
    }
    return duplicates;
  }

  private static void report(
      Map<Pair, List<String>> shared,
      Finding.Rule kind,
      String cause,
      List<ClassPathEntry> classPath,
      Collection<Finding> findings) {
    shared.forEach(
        (pair, names) -> {
          String detail =
              "also in "
                  + classPath.get(pair.first()).source()
                  + (names.size() == 1 ? "" : ", like " + (names.size() - 1) + " more");
          findings.add(
              Findings.in(
                  classPath.get(pair.second()), kind, Collections.min(names), cause, detail));
        });
  }
}
