package dev.postil.index.scan;

import static java.util.Objects.requireNonNull;

import dev.postil.index.Problem;
import dev.postil.index.archive.ExcludedClassEntries;
import dev.postil.index.store.AccessFlags;
import dev.postil.index.store.ClassDependencyCollector;
import dev.postil.index.store.ClassPathEntry;
import dev.postil.index.store.ClassTable;
import dev.postil.index.store.PackageFilter;
import dev.postil.index.store.StoredClass;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Under a package filter, reads the few classes outside it that the answers {@linkplain
 * ClassDependencyCollector depend on}. It follows every copy of a class, since which one wins
 * depends on the JDK and the loader that ask.
 */
final class DependencyClosure {
  private final PackageFilter alreadyRead;
  private final @Nullable ExcludedClassEntries excluded;
  private final WorkerPool workers;
  private final List<Problem> problems;
  private final List<String> supertypes = new ArrayList<>();
  private final List<String> named = new ArrayList<>();
  private final ClassDependencyCollector collector =
      new ClassDependencyCollector(supertypes, named);
  private final Set<String> seen = new HashSet<>();
  private final Set<String> seenAsSupertypes = new HashSet<>();

  /** The classes that are only named so far, and so were not followed beyond their heads. */
  private final Map<String, List<StoredClass>> onlyNamed = new HashMap<>();

  /** The classes outside the filter that were looked for so far. */
  private final Set<String> needed = new LinkedHashSet<>();

  private final Set<String> missing = new LinkedHashSet<>();
  private final List<ExcludedClassReader> readers = new ArrayList<>();
  private final List<RootScan> scans = new ArrayList<>();
  private @Nullable ClassTable saved;

  DependencyClosure(
      PackageFilter alreadyRead,
      @Nullable ExcludedClassEntries excluded,
      WorkerPool workers,
      List<Problem> problems) {
    this.excluded = excluded;
    this.alreadyRead = alreadyRead;
    this.workers = workers;
    this.problems = problems;
  }

  /**
   * Starts from the reported classes of saved indexes too. Their others are followed when they are
   * needed.
   */
  void addSaved(List<ClassPathEntry> entries) {
    ClassTable table = new ClassTable(entries, Integer.MAX_VALUE);
    for (int id = 0; id < table.size(); id++) {
      if (table.pathEntry(id).filter().includes(table.name(id))) {
        collector.collect(table.stored(id));
      }
    }
    saved = table;
  }

  /**
   * Reads what these roots and the earlier ones need, and returns the names that none of them has.
   */
  Set<String> read(List<RootScan> more) {
    ExcludedClassReader inMore =
        new ExcludedClassReader(more, excluded, workers.callersBuffers(), problems);
    missing.retainAll(inMore.read(needed));
    readers.add(inMore);
    scans.addAll(more);
    for (Set<String> names = nextNames(); !names.isEmpty(); names = nextNames()) {
      needed.addAll(names);
      Set<String> nowhere = new LinkedHashSet<>(names);
      for (ExcludedClassReader each : readers) {
        nowhere.retainAll(each.read(names));
      }
      missing.addAll(nowhere);
    }
    return missing;
  }

  /** What the classes that were read since the last call refer to, and has not been looked for. */
  private Set<String> nextNames() {
    workers.drain();
    for (RootScan scan : scans) {
      for (StoredClass type : scan.newClasses()) {
        if (needed.isEmpty()) {
          collector.collect(type);
          addPackageOf(type.name());
        } else {
          follow(type, type.name());
        }
      }
    }
    Set<String> names = new LinkedHashSet<>();
    while (!supertypes.isEmpty() || !named.isEmpty()) {
      List<String> from = supertypes.isEmpty() ? named : supertypes;
      boolean isSupertype = !supertypes.isEmpty();
      String name = from.remove(from.size() - 1);
      List<StoredClass> toFinish =
          isSupertype && seenAsSupertypes.add(name) ? onlyNamed.remove(name) : null;
      for (StoredClass type : toFinish == null ? List.<StoredClass>of() : toFinish) {
        collector.collect(type);
      }
      if (seen.add(name)) {
        if (!alreadyRead.includes(name)) {
          names.add(name);
        }
        for (int id : saved == null ? List.<Integer>of() : saved.findAll(name)) {
          follow(requireNonNull(saved).stored(id), name);
        }
      }
    }
    return names;
  }

  /**
   * No search reads the annotations of a class that is only named in a value, unless it is an
   * annotation.
   */
  private void follow(StoredClass type, String name) {
    if (seenAsSupertypes.contains(name)
        || (type.flags() & AccessFlags.ANNOTATION) != 0
        || alreadyRead.includes(name)) {
      collector.collect(type);
    } else {
      collector.collectHead(type);
      onlyNamed.putIfAbsent(name, new ArrayList<>(1));
      requireNonNull(onlyNamed.get(name)).add(type);
    }
  }

  /** Where the filter names a single class, it leaves out the package that encloses that class. */
  private void addPackageOf(String className) {
    String info = className.substring(0, className.lastIndexOf('.') + 1).concat("package-info");
    if (alreadyRead.includes(className) && !alreadyRead.includes(info)) {
      supertypes.add(info);
    }
  }
}
