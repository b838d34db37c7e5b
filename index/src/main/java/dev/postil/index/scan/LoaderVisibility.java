package dev.postil.index.scan;

import static java.util.Objects.requireNonNull;

import dev.postil.cache.ClassCache;
import dev.postil.index.Problem;
import dev.postil.index.classpath.ClassLoaderPaths;
import dev.postil.index.classpath.InputPath;
import dev.postil.index.classpath.InputPath.LoadedBy;
import dev.postil.index.classpath.LoaderChain;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.descriptor.JdkPackages;
import dev.postil.index.error.Problems;
import dev.postil.index.store.ClassPathEntry;
import dev.postil.index.store.ClassTable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Removes the classes that a class loader would not load although they are on its paths: those that
 * a named module's package shuts out, a server hides, or a child-first loader passes over for a
 * copy of its own.
 */
final class LoaderVisibility {
  private final ClassTable table;
  private final List<@Nullable InputPath> inputs;
  private final List<Problem> problems;
  private final Map<Integer, Set<String>> hidden = new TreeMap<>();
  private final Set<String> asked = new HashSet<>();
  private final Map<String, String> locations = new HashMap<>();

  /**
   * For each package of an entry, whether its first class was as expected, so that the rest are
   * trusted.
   */
  private final Map<String, Boolean> samples = new HashMap<>();

  private LoaderVisibility(
      List<ClassPathEntry> entries, List<@Nullable InputPath> inputs, List<Problem> problems) {
    this.table = new ClassTable(entries, Runtime.version().feature());
    this.inputs = inputs;
    this.problems = problems;
  }

  /**
   * Changes {@code entries}. {@code inputs} has what each was read from, or null for a saved one.
   */
  static void apply(
      List<ClassPathEntry> entries, List<@Nullable InputPath> inputs, List<Problem> problems) {
    LoaderVisibility visibility = new LoaderVisibility(entries, inputs, problems);
    for (int entry = 0; entry < entries.size(); entry++) {
      LoadedBy loadedBy = visibility.loadedBy(entry);
      if (loadedBy != null) {
        visibility.checkEntry(entry, loadedBy);
      }
    }
    for (Map.Entry<Integer, Set<String>> each : visibility.hidden.entrySet()) {
      entries.set(each.getKey(), entries.get(each.getKey()).without(each.getValue()));
    }
  }

  private @Nullable LoadedBy loadedBy(int entry) {
    InputPath input = inputs.get(entry);
    return input == null ? null : input.loadedBy();
  }

  private void checkEntry(int entry, LoadedBy loadedBy) {
    LoaderChain chain = loadedBy.asked();
    InputPath input = requireNonNull(inputs.get(entry));
    boolean isModule = input.origin() == InputPath.Origin.MODULE;
    String lastPackage = null;
    Module module = null;
    for (int id = table.firstIdOfEntry(entry), left = table.sizeOfEntry(entry);
        left > 0;
        id++, left--) {
      String name = table.name(id);
      String packageName = Descriptors.packageOf(name);
      if (!packageName.equals(lastPackage)) {
        lastPackage = packageName;
        module = isModule ? null : chain.moduleOf(packageName);
      }
      if (name.endsWith("module-info")) {
        continue;
      }
      if (module != null && shutsOut(module, loadedBy.definer())) {
        hide(id, name);
      } else if (module != null || ((isModule || chain.isCustom()) && table.hasEqualHash(id))) {
        ask(name, chain, module != null);
      } else if (chain.choosesResources() && !samples.getOrDefault(entry + packageName, false)) {
        samples.putIfAbsent(entry + packageName, ask(name, chain, true));
      }
    }
  }

  /**
   * A module's loader never looks for the module's packages on its own class path, nor asks its
   * parent.
   */
  private static boolean shutsOut(Module module, @Nullable ClassLoader definer) {
    return ClassCache.outlives(definer, module.getClassLoader())
        || (ModuleLayer.boot().equals(module.getLayer())
            && definer == ClassLoader.getSystemClassLoader());
  }

  /**
   * Hides the copies that come before the one that the loader takes. Returns whether that is the
   * first.
   */
  private boolean ask(String name, LoaderChain chain, boolean evenIfAlone) {
    List<Integer> copies = new ArrayList<>();
    for (int id : table.findAll(name)) {
      LoadedBy loadedBy = loadedBy(table.entryIndex(id));
      if (loadedBy != null
          && loadedBy.asked().loader() == chain.loader()
          && !loadedBy.visible().isNothing()) {
        copies.add(id);
      }
    }
    if (copies.isEmpty() || (copies.size() == 1 && !evenIfAlone) || !asked.add(name)) {
      return true;
    }
    int taken = copyWithResource(name, copies, chain);
    if (taken < 0 || (chain.choosesClassesApart() && haveSeveralDefiners(copies))) {
      taken = copyWithClass(name, copies, chain, taken);
    }
    for (int id : copies.subList(0, taken)) {
      hide(id, name);
    }
    return taken == 0;
  }

  private @Nullable ClassLoader definerOf(int id) {
    return requireNonNull(loadedBy(table.entryIndex(id))).definer();
  }

  private boolean haveSeveralDefiners(List<Integer> copies) {
    return definerOf(copies.get(0)) != definerOf(copies.get(copies.size() - 1));
  }

  /** The index of the copy that the loader gives as a resource; -1 if it gives none of them. */
  private int copyWithResource(String name, List<Integer> copies, LoaderChain chain) {
    InputPath answer = chain.inputOf(name.replace('.', '/') + ".class");
    for (int i = 0; answer != null && i < copies.size(); i++) {
      if (locationOf(answer)
          .equals(locationOf(requireNonNull(inputs.get(table.entryIndex(copies.get(i))))))) {
        return i;
      }
    }
    return -1;
  }

  /**
   * Where resources do not tell, the class is loaded, though not initialised. Returns the number of
   * copies if the loader takes none of them.
   */
  private int copyWithClass(String name, List<Integer> copies, LoaderChain chain, int guess) {
    Class<?> loaded;
    try {
      loaded = Class.forName(name, false, chain.loader());
    } catch (ClassNotFoundException e) {
      return copies.size();
    } catch (LinkageError | SecurityException e) {
      return Math.max(guess, 0); // It is there, and loading it later fails with the reason.
    }
    if (guess >= 0 && definerOf(copies.get(guess)) == loaded.getClassLoader()) {
      return guess;
    }
    for (int i = 0; i < copies.size(); i++) {
      if (definerOf(copies.get(i)) == loaded.getClassLoader() && !isOfTheJdk(loaded)) {
        return i;
      }
    }
    if (!isOfTheJdk(loaded)) {
      problems.add(
          Problems.unreadable(
              LoaderChain.nameOf(chain.loader()),
              "loads " + name + " from a place that it does not list; " + ClassLoaderPaths.REMEDY));
    }
    return copies.size();
  }

  private static boolean isOfTheJdk(Class<?> type) {
    return ModuleLayer.boot().equals(type.getModule().getLayer())
        && JdkPackages.mayInclude(type.getName());
  }

  private String locationOf(InputPath input) {
    String key = input.path() + "!/" + input.nested();
    String known = locations.get(key);
    if (known == null) {
      try {
        known = input.location();
      } catch (IOException gone) {
        known = key;
      }
      locations.put(key, known);
    }
    return known;
  }

  private void hide(int id, String name) {
    hidden.putIfAbsent(table.entryIndex(id), new HashSet<>());
    requireNonNull(hidden.get(table.entryIndex(id))).add(name);
  }
}
