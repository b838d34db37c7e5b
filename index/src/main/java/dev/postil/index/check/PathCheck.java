package dev.postil.index.check;

import dev.postil.index.model.Universe;
import dev.postil.index.query.Packages;
import dev.postil.index.store.ClassTable;
import dev.postil.index.store.Place;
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

/** Finds the packages and classes that are in more than one place. */
final class PathCheck {
  private record Pair(int first, int second) {}

  private PathCheck() {}

  static void run(Universe universe, Collection<Flaw> flaws) {
    List<Place> places = universe.table().places();
    Map<Pair, List<String>> split = new LinkedHashMap<>();
    for (List<Packages.Located> located : Packages.of(universe).values()) {
      // Class files that were named one by one are no class path entries.
      List<Packages.Located> loadable =
          located.stream()
              .filter(each -> each.loadable() && !each.place().source().endsWith(".class"))
              .toList();
      for (int i = 0; i < loadable.size(); i++) {
        for (Packages.Located second : loadable.subList(i + 1, loadable.size())) {
          Packages.Located first = loadable.get(i);
          if ((first.isReported() || second.isReported()) && !first.name().isEmpty()) {
            split
                .computeIfAbsent(
                    new Pair(first.placeIndex(), second.placeIndex()), pair -> new ArrayList<>())
                .add(first.name());
            checkSeal(first, second, flaws);
            checkSeal(second, first, flaws);
          }
        }
      }
    }
    report(
        split,
        Flaw.Kind.SPLIT_PACKAGE,
        "A package is split over two places, so they cannot both be modules, and its version is that of whichever loads first. Keep each package in one place.",
        places,
        flaws);
    report(
        duplicates(universe.table()),
        Flaw.Kind.DUPLICATE_CLASS,
        "A class is in two places, so the later copy is never loaded. Remove one of the places, or the copy.",
        places,
        flaws);
  }

  private static void checkSeal(
      Packages.Located sealed, Packages.Located other, Collection<Flaw> flaws) {
    if (sealed.place().manifest().seals(sealed.name()) && !belongsToTheJdk(sealed.name())) {
      String cause =
          "%s seals a package that has classes elsewhere too, so loading from both throws SecurityException. Move those classes, or unseal the package."
              .formatted(sealed.place().source());
      flaws.add(
          new Flaw(Flaw.Kind.SEALING_VIOLATION, sealed.name(), other.place().source(), cause, ""));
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
      int place = table.placeIndex(id);
      Set<Integer> earlier =
          holders.computeIfAbsent(name, each -> new TreeSet<>(Set.of(table.placeIndex(first))));
      if (earlier.add(place)) {
        for (int other : earlier) {
          if (other != place && table.places().get(other).scope().includes(name)) {
            duplicates.computeIfAbsent(new Pair(other, place), pair -> new ArrayList<>()).add(name);
          }
        }
      }
    }
    return duplicates;
  }

  private static void report(
      Map<Pair, List<String>> shared,
      Flaw.Kind kind,
      String cause,
      List<Place> places,
      Collection<Flaw> flaws) {
    shared.forEach(
        (pair, names) -> {
          String detail =
              "also in "
                  + places.get(pair.first()).source()
                  + (names.size() == 1 ? "" : ", like " + (names.size() - 1) + " more");
          flaws.add(
              new Flaw(
                  kind, Collections.min(names), places.get(pair.second()).source(), cause, detail));
        });
  }
}
