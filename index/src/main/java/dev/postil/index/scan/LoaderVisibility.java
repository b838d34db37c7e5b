package dev.postil.index.scan;

import static java.util.Objects.requireNonNull;

import dev.postil.index.Problem;
import dev.postil.index.classpath.InputPath;
import dev.postil.index.classpath.InputPath.LoadedBy;
import dev.postil.index.classpath.LoaderBehaviour.Question;
import dev.postil.index.classpath.LoaderChain;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.descriptor.JdkPackages;
import dev.postil.index.store.ClassPathEntry;
import dev.postil.index.store.ClassTable;
import dev.postil.index.store.PackageFilter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Removes the classes that a class loader would not load although they are on its paths: those in a
 * package that belongs to a named module, those that a server hides, and those of which a
 * child-first loader has its own copy.
 */
final class LoaderVisibility {
  private final ClassTable table;
  private final List<@Nullable InputPath> inputs;
  private final boolean hasNamedPackages;
  private final List<Problem> problems;
  private final Map<Integer, Set<String>> hiddenByEntry = new TreeMap<>();
  private final Map<LoaderChain, ClassOriginProbe> probes = new HashMap<>();

  private LoaderVisibility(
      List<ClassPathEntry> entries,
      List<@Nullable InputPath> inputs,
      boolean hasNamedPackages,
      List<Problem> problems) {
    this.table = new ClassTable(entries, Runtime.version().feature());
    this.inputs = inputs;
    this.hasNamedPackages = hasNamedPackages;
    this.problems = problems;
  }

  /**
   * Removes such classes from {@code entries}.
   *
   * @param inputs what each entry was read from; null for one from a saved index
   */
  static void apply(
      List<ClassPathEntry> entries,
      List<@Nullable InputPath> inputs,
      PackageFilter wanted,
      List<Problem> problems) {
    LoaderVisibility visibility =
        new LoaderVisibility(entries, inputs, !wanted.included().contains(""), problems);
    for (int entry = 0; entry < entries.size(); entry++) {
      InputPath input = inputs.get(entry);
      if (input != null && input.loadedBy() != null) {
        visibility.checkEntry(entry, input, input.loadedBy());
      }
    }
    for (Map.Entry<Integer, Set<String>> each : visibility.hiddenByEntry.entrySet()) {
      entries.set(each.getKey(), entries.get(each.getKey()).without(each.getValue()));
    }
  }

  /**
   * Hides the classes of one entry that the loader would not load, asking it as little as possible.
   */
  private void checkEntry(int entry, InputPath input, LoadedBy loadedBy) {
    LoaderChain chain = loadedBy.asked();
    PackageFilter reported = table.classPath().get(entry).filter();
    boolean mayNotLoadAll =
        !loadedBy.listed() || chain.behaviourOf(loadedBy.definer()).searchesItself();
    // What to ask about a class that has several copies, and what to ask about any class.
    Question forDuplicates = chain.copies().or(mayNotLoadAll ? Question.RESOURCE : Question.NONE);
    Question forEveryClass =
        loadedBy.listed() ? chain.hiding(loadedBy.definer()) : Question.RESOURCE;
    // Where asking for every class would be slow or load a whole path, one loadable class vouches
    // for its package.
    boolean asksOncePerPackage =
        forEveryClass == Question.NONE
            ? mayNotLoadAll
            : forEveryClass == Question.CLASS && !hasNamedPackages;
    Map<String, Boolean> packageIsLoadable = new HashMap<>();
    String lastPackage = null;
    boolean belongsToAModule = false;
    Module jdkModule = null;
    int first = table.firstIdOfEntry(entry);
    // On a plain class path, only classes in the JDK's packages can be hidden.
    boolean isPlainClassPath =
        forDuplicates == Question.NONE && forEveryClass == Question.NONE && !chain.hasClaims();
    for (int id = first, end = first + table.sizeOfEntry(entry); id < end; id++) {
      if (isPlainClassPath && !table.storedName(id).mayBeOfTheJdk()) {
        continue;
      }
      String name = table.name(id);
      String packageName = Descriptors.packageOf(name);
      if (!packageName.equals(lastPackage)) {
        lastPackage = packageName;
        jdkModule = input.origin() == InputPath.Origin.MODULE ? null : jdkModuleOf(packageName);
        belongsToAModule = belongsToAModule(packageName, jdkModule, input, loadedBy);
      }
      if (name.endsWith("module-info")) {
        continue;
      }
      if (belongsToAModule) {
        hide(id, name);
      } else if (jdkModule != null) {
        hideCopiesNotLoaded(name, chain, Question.CLASS);
      } else if (forDuplicates != Question.NONE && hasOtherCopy(id, name)) {
        hideCopiesNotLoaded(name, chain, forDuplicates.or(forEveryClass));
      } else if ((asksOncePerPackage || forEveryClass != Question.NONE)
          && reported.includes(name)
          && !packageIsLoadable.getOrDefault(packageName, false)) {
        boolean isLoaded = hideCopiesNotLoaded(name, chain, forEveryClass.or(Question.RESOURCE));
        packageIsLoadable.putIfAbsent(packageName, asksOncePerPackage && isLoaded);
      }
    }
  }

  /** Whether another entry has this class too. Versions in one multi-release jar do not count. */
  private boolean hasOtherCopy(int id, String name) {
    for (int other : table.hasEqualHash(id) ? table.findAll(name) : List.<Integer>of()) {
      if (table.entryIndex(other) != table.entryIndex(id)) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable Module jdkModuleOf(String packageName) {
    if (JdkPackages.mayInclude(packageName + ".")) {
      for (Module module : ModuleLayer.boot().modules()) {
        if (module.getPackages().contains(packageName)
            && JdkPackages.mayInclude(module.getName())) {
          return module;
        }
      }
    }
    return null;
  }

  /**
   * Whether the loader takes this package from a module other than the input. It then never looks
   * for the package on its class path, nor asks its parent.
   */
  private static boolean belongsToAModule(
      String packageName, @Nullable Module jdkModule, InputPath input, LoadedBy loadedBy) {
    if (jdkModule != null && loadedBy.definer() == ClassLoader.getSystemClassLoader()) {
      return true;
    }
    for (Module module : loadedBy.asked().modulesThatShutOut(packageName, loadedBy.definer())) {
      boolean isPartOfIt =
          input.origin() == InputPath.Origin.MODULE
              && module.getClassLoader() == loadedBy.definer();
      if (!isPartOfIt && !ClassOriginProbe.isReadFrom(module, input)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Asks the loader which copy of a class it takes, and hides those before it, or all if it takes
   * none. Returns whether nothing was hidden.
   */
  private boolean hideCopiesNotLoaded(String name, LoaderChain chain, Question question) {
    List<Integer> ids = new ArrayList<>();
    List<InputPath> copies = new ArrayList<>();
    for (int id : table.findAll(name)) {
      InputPath input = inputs.get(table.entryIndex(id));
      LoadedBy loadedBy = input == null ? null : input.loadedBy();
      if (loadedBy != null && loadedBy.asked().equals(chain) && !loadedBy.visible().isNothing()) {
        ids.add(id);
        copies.add(input);
      }
    }
    if (!probes.containsKey(chain)) {
      probes.put(chain, new ClassOriginProbe(chain, problems));
    }
    int taken =
        ids.isEmpty()
            ? 0
            : requireNonNull(probes.get(chain)).indexOfLoadedCopy(name, copies, question);
    for (int id : ids.subList(0, taken)) {
      hide(id, name);
    }
    return taken == 0;
  }

  private void hide(int id, String name) {
    hiddenByEntry.putIfAbsent(table.entryIndex(id), new HashSet<>());
    requireNonNull(hiddenByEntry.get(table.entryIndex(id))).add(name);
  }
}
