package dev.postil.index.query;

import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ClassResolver;
import dev.postil.index.store.ClassPathEntry;
import dev.postil.index.store.ClassTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Which class path entries have classes in which package. */
public final class PackageLocations {
  /**
   * A package in one class path entry.
   *
   * @param info the {@code package-info} class in that entry
   * @param loadable whether it has a class there that no earlier entry hides
   */
  public record Location(
      String name,
      ClassPathEntry pathEntry,
      int entryIndex,
      @Nullable ClassNode info,
      boolean loadable) {
    public boolean isReported() {
      return pathEntry.filter().includesPackage(name);
    }
  }

  private PackageLocations() {}

  /** Returns the locations of each package in class path order, including entries for look-up. */
  public static SortedMap<String, List<Location>> of(ClassResolver resolver) {
    ClassTable table = resolver.table();
    Map<String, List<Location>> packages = new HashMap<>();
    for (int id = 0; id < table.size(); id++) {
      String className = table.name(id);
      if (className.endsWith("module-info")) {
        continue;
      }
      String name = Descriptors.packageOf(className);
      List<Location> locations = packages.computeIfAbsent(name, each -> new ArrayList<>(1));
      boolean seen =
          !locations.isEmpty()
              && locations.get(locations.size() - 1).entryIndex() == table.entryIndex(id);
      Location sameEntry = seen ? locations.remove(locations.size() - 1) : null;
      boolean isInfo = className.endsWith("package-info");
      ClassNode info =
          sameEntry != null && sameEntry.info() != null
              ? sameEntry.info()
              : isInfo ? resolver.type(id) : null;
      boolean loadable =
          (sameEntry != null && sameEntry.loadable()) || (!isInfo && table.isFound(id));
      locations.add(new Location(name, table.pathEntry(id), table.entryIndex(id), info, loadable));
    }
    return new TreeMap<>(packages);
  }
}
