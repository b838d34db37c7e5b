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
 * Removes the classes that a class loader would not load although they are on its paths: those that
 * a named module's package shuts out, a server hides, or a child-first loader passes over for a
 * copy of its own.
 */
final class LoaderVisibility {
  private final ClassTable table;
  private final List<@Nullable InputPath> inputs;
  private final boolean hasNamedPackages;
  private final List<Problem> problems;
  private final Map<Integer, Set<String>> hidden = new TreeMap<>();
  private final Map<LoaderChain, ClassOriginProbe> choices = new HashMap<>();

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
   * Changes {@code entries}. {@code inputs} has what each was read from, or null for a saved one.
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
    for (Map.Entry<Integer, Set<String>> each : visibility.hidden.entrySet()) {
      entries.set(each.getKey(), entries.get(each.getKey()).without(each.getValue()));
    }
  }

  private void checkEntry(int entry, InputPath input, LoadedBy loadedBy) {
    LoaderChain chain = loadedBy.asked();
    PackageFilter reported = table.classPath().get(entry).filter();
    boolean isDoubtful =
        !loadedBy.listed() || chain.behaviourOf(loadedBy.definer()).searchesItself();
    Question copies = chain.copies().or(isDoubtful ? Question.RESOURCE : Question.NONE);
    Question each = loadedBy.listed() ? chain.hiding(loadedBy.definer()) : Question.RESOURCE;
    // One class speaks for its package where asking for all would be slow, or load a whole path.
    boolean samples =
        each == Question.NONE ? isDoubtful : each == Question.CLASS && !hasNamedPackages;
    Map<String, Boolean> trusted = new HashMap<>();
    String lastPackage = null;
    boolean isShutOut = false;
    Module jdk = null;
    int first = table.firstIdOfEntry(entry);
    // On a plain class path, only a package of the JDK is shut out.
    boolean isPlain = copies == Question.NONE && each == Question.NONE && !chain.hasClaims();
    for (int id = first, end = first + table.sizeOfEntry(entry); id < end; id++) {
      if (isPlain && !table.storedName(id).mayBeOfTheJdk()) {
        continue;
      }
      String name = table.name(id);
      String packageName = Descriptors.packageOf(name);
      if (!packageName.equals(lastPackage)) {
        lastPackage = packageName;
        jdk = input.origin() == InputPath.Origin.MODULE ? null : jdkModuleOf(packageName);
        isShutOut = isShutOut(packageName, jdk, input, loadedBy);
      }
      if (name.endsWith("module-info")) {
        continue;
      }
      if (isShutOut) {
        hide(id, name);
      } else if (jdk != null) {
        ask(name, chain, Question.CLASS);
      } else if (copies != Question.NONE && hasOtherCopy(id, name)) {
        ask(name, chain, copies.or(each));
      } else if ((samples || each != Question.NONE)
          && reported.includes(name)
          && !trusted.getOrDefault(packageName, false)) {
        boolean isLoaded = ask(name, chain, each.or(Question.RESOURCE));
        trusted.putIfAbsent(packageName, samples && isLoaded);
      }
    }
  }

  /** The versions of a class in a multi-release jar are one copy. */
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

  /** A loader never looks for a module's packages on its class path, nor asks its parent. */
  private static boolean isShutOut(
      String packageName, @Nullable Module jdk, InputPath input, LoadedBy loadedBy) {
    if (jdk != null && loadedBy.definer() == ClassLoader.getSystemClassLoader()) {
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
   * Hides the copies that come before the one that the loader takes. Returns whether that is the
   * first.
   */
  private boolean ask(String name, LoaderChain chain, Question question) {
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
    if (!choices.containsKey(chain)) {
      choices.put(chain, new ClassOriginProbe(chain, problems));
    }
    int taken = ids.isEmpty() ? 0 : requireNonNull(choices.get(chain)).of(name, copies, question);
    for (int id : ids.subList(0, taken)) {
      hide(id, name);
    }
    return taken == 0;
  }

  private void hide(int id, String name) {
    hidden.putIfAbsent(table.entryIndex(id), new HashSet<>());
    requireNonNull(hidden.get(table.entryIndex(id))).add(name);
  }
}
