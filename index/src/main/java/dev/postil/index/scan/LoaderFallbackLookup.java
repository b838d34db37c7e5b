package dev.postil.index.scan;

import dev.postil.index.Problem;
import dev.postil.index.classpath.InputPath;
import dev.postil.index.classpath.InputPath.LoadedBy;
import dev.postil.index.classpath.LoaderChain;
import dev.postil.index.classpath.LoaderResources;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.descriptor.PackageNames;
import dev.postil.index.error.Problems;
import dev.postil.index.store.ClassPathEntry;
import dev.postil.index.store.PackageFilter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Asks class loaders for what a scan of their known paths did not find. */
final class LoaderFallbackLookup {
  private LoaderFallbackLookup() {}

  /**
   * Returns more paths to read. A loader that does not list all its paths is asked where the
   * missing classes are. Any loader is asked for the packages that seem empty, since they may be on
   * the boot class path.
   */
  static List<InputPath> morePaths(
      LoaderChain chain,
      Set<String> missingClasses,
      List<String> emptyPrefixes,
      List<Problem> problems) {
    LoaderResources resources = new LoaderResources(chain.loader(), problems);
    List<InputPath> found = new ArrayList<>();
    for (String name : chain.hasUnlistedPaths() ? missingClasses : Set.<String>of()) {
      InputPath input =
          name.startsWith("java.") ? null : resources.pathWith(name.replace('.', '/') + ".class");
      if (input != null) {
        found.add(input);
      }
    }
    for (String prefix : emptyPrefixes) {
      found.addAll(resources.pathsWith(prefix.replace('.', '/')));
      for (String classFile : PackageNames.classFilesOf(prefix)) {
        found.addAll(resources.pathsWith(classFile));
      }
    }
    LoadedBy loadedBy = new LoadedBy(chain.loader(), chain, PackageFilter.ALL, false);
    List<InputPath> paths = new ArrayList<>();
    for (InputPath input : found) {
      paths.add(input.withOrigin(InputPath.Origin.LIBRARY).withLoader(loadedBy));
    }
    return paths;
  }

  /**
   * Reports each wanted package in which an unknown loader has defined classes, although no path
   * that was read has a class there.
   */
  static void reportUnlistedPackages(
      LoaderChain chain,
      PackageFilter wanted,
      List<ClassPathEntry> entries,
      List<Problem> problems) {
    for (ClassLoader loader = chain.loader(); loader != null; loader = loader.getParent()) {
      if (chain.behaviourOf(loader).known() || hasError(loader, problems)) {
        continue;
      }
      Set<String> unlisted = LoaderChain.definedPackages(loader, wanted);
      for (int i = 0; i < entries.size() && !unlisted.isEmpty(); i++) {
        for (String name : entries.get(i).classNames()) {
          unlisted.remove(Descriptors.packageOf(name));
        }
      }
      String packages =
          String.join(", ", unlisted) + (unlisted.contains("") ? " (the unnamed package)" : "");
      String reason =
          "has defined classes in " + packages.strip() + " that are in none of its paths";
      if (unlisted.isEmpty()) {
        continue;
      }
      // A scan of all packages only notes them, since libraries often generate classes at run time.
      if (wanted.included().contains("")) {
        problems.add(
            Problems.skipped(LoaderResources.nameOf(loader), "", "this class loader " + reason));
      } else {
        new LoaderResources(loader, problems).report(reason);
      }
    }
  }

  private static boolean hasError(ClassLoader loader, List<Problem> problems) {
    String name = LoaderResources.nameOf(loader);
    return problems.stream()
        .anyMatch(
            each ->
                each.isError() && (each.source().contains(name) || each.message().contains(name)));
  }
}
