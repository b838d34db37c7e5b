package dev.postil.index.query;

import dev.postil.index.model.ClassNode;
import dev.postil.index.model.Universe;
import dev.postil.index.store.ClassTable;
import dev.postil.index.store.Descriptors;
import dev.postil.index.store.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The packages of each place. */
public final class Packages {
  /**
   * A package in one place.
   *
   * @param info the {@code package-info} class in that place
   * @param loadable whether it has a class there that no earlier place hides
   */
  public record Located(
      String name, Place place, int placeIndex, @Nullable ClassNode info, boolean loadable) {
    public boolean isReported() {
      return place.scope().includes(name.isEmpty() ? "" : name + ".");
    }
  }

  private Packages() {}

  /** By name, and for one name in class path order. Those only there for look-up are included. */
  public static SortedMap<String, List<Located>> of(Universe universe) {
    ClassTable table = universe.table();
    SortedMap<String, List<Located>> packages = new TreeMap<>();
    for (int id = 0; id < table.size(); id++) {
      String className = table.name(id);
      if (className.endsWith("module-info")) {
        continue;
      }
      String name = Descriptors.packageOf(className);
      List<Located> places = packages.computeIfAbsent(name, each -> new ArrayList<>(1));
      boolean seen =
          !places.isEmpty() && places.get(places.size() - 1).placeIndex() == table.placeIndex(id);
      Located before = seen ? places.remove(places.size() - 1) : null;
      boolean isInfo = className.endsWith("package-info");
      ClassNode info =
          before != null && before.info() != null
              ? before.info()
              : isInfo ? universe.type(id) : null;
      boolean loadable =
          (before != null && before.loadable()) || (!isInfo && table.find(className) == id);
      places.add(new Located(name, table.place(id), table.placeIndex(id), info, loadable));
    }
    return packages;
  }
}
