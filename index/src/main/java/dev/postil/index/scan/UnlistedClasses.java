package dev.postil.index.scan;

import dev.postil.index.Problem;
import dev.postil.index.classpath.ClassLoaderPaths;
import dev.postil.index.classpath.InputPath;
import dev.postil.index.classpath.InputPath.LoadedBy;
import dev.postil.index.classpath.LoaderChain;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.error.Problems;
import dev.postil.index.store.ClassPathEntry;
import dev.postil.index.store.PackageFilter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Asks class loaders for what a scan of their known paths did not find. */
final class UnlistedClasses {
  private UnlistedClasses() {}

  /**
   * More paths to read: those of missing classes, from a loader that does not list all its own, and
   * those of packages that seem empty, which an agent may have added to any loader.
   */
  static List<InputPath> locate(
      LoaderChain chain, Set<String> missingClasses, List<String> emptyPrefixes) {
    Map<String, InputPath> paths = new LinkedHashMap<>();
    List<String> resources = new ArrayList<>();
    for (String name : chain.hasUnlistedPaths() ? missingClasses : Set.<String>of()) {
      if (!name.startsWith("java.") && name.contains(".")) {
        resources.add(name.replace('.', '/') + ".class");
      }
    }
    for (String prefix : emptyPrefixes) {
      resources.add(prefix.replace('.', '/'));
    }
    for (String resource : resources) {
      InputPath input = chain.inputOf(resource);
      if (input != null) {
        paths.putIfAbsent(
            input.name(),
            input
                .withOrigin(InputPath.Origin.LIBRARY)
                .withLoader(new LoadedBy(chain.loader(), chain, PackageFilter.ALL)));
      }
    }
    return new ArrayList<>(paths.values());
  }

  /** Reports the wanted packages in which a loader has defined classes, and no path has any. */
  static void report(
      LoaderChain chain,
      PackageFilter wanted,
      List<ClassPathEntry> entries,
      List<Problem> problems) {
    for (ClassLoader loader = chain.loader(); loader != null; loader = loader.getParent()) {
      Set<String> unlisted = LoaderChain.definedPackages(loader, wanted);
      for (int i = 0; i < entries.size() && !unlisted.isEmpty(); i++) {
        for (String name : entries.get(i).classNames()) {
          unlisted.remove(Descriptors.packageOf(name));
        }
      }
      if (!unlisted.isEmpty()) {
        problems.add(
            Problems.unreadable(
                LoaderChain.nameOf(loader),
                "has defined classes in "
                    + String.join(", ", unlisted)
                    + " that are in none of its paths; "
                    + ClassLoaderPaths.REMEDY));
      }
    }
  }
}
