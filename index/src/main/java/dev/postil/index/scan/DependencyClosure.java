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
  private final PackageFilter wanted;
  private final @Nullable ExcludedClassEntries excluded;
  private final WorkerPool workers;
  private final List<Problem> problems;
  private final List<String> pendingSupertypes = new ArrayList<>();
  private final List<String> pendingMentions = new ArrayList<>();
  private final ClassDependencyCollector collector =
      new ClassDependencyCollector(pendingSupertypes, pendingMentions);
  private final Set<String> seen = new HashSet<>();
  private final Set<String> seenAsSupertypes = new HashSet<>();

  /**
   * The classes that so far are only mentioned, such as in an annotation value. Their own
   * annotations are followed only if they turn out to be supertypes too.
   */
  private final Map<String, List<StoredClass>> onlyMentioned = new HashMap<>();

  /** The classes outside the filter that were looked for so far. */
  private final Set<String> lookedFor = new LinkedHashSet<>();

  private final Set<String> missing = new LinkedHashSet<>();
  private final List<ExcludedClassReader> readers = new ArrayList<>();
  private final List<RootScan> scans = new ArrayList<>();
  private @Nullable ClassTable saved;

  DependencyClosure(
      PackageFilter wanted,
      @Nullable ExcludedClassEntries excluded,
      WorkerPool workers,
      List<Problem> problems) {
    this.excluded = excluded;
    this.wanted = wanted;
    this.workers = workers;
    this.problems = problems;
  }

  /**
   * Adds the dependencies of the reported classes in saved indexes. The other classes there are
   * followed only when something depends on them.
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
   * Adds roots, and reads dependencies from all roots so far until no new one turns up. Returns the
   * names of the classes that no root has.
   */
  Set<String> read(List<RootScan> newRoots) {
    ExcludedClassReader inNewRoots =
        new ExcludedClassReader(newRoots, excluded, workers.callersBuffers(), problems);
    missing.retainAll(inNewRoots.read(lookedFor));
    readers.add(inNewRoots);
    scans.addAll(newRoots);
    for (Set<String> names = nextNames(); !names.isEmpty(); names = nextNames()) {
      lookedFor.addAll(names);
      Set<String> notFound = new LinkedHashSet<>(names);
      for (ExcludedClassReader each : readers) {
        notFound.retainAll(each.read(names));
      }
      missing.addAll(notFound);
    }
    return missing;
  }

  /**
   * Returns the next classes to look for: the new dependencies of those read since the last call.
   */
  private Set<String> nextNames() {
    workers.drain();
    for (RootScan scan : scans) {
      for (StoredClass type : scan.newClasses()) {
        if (lookedFor.isEmpty()) { // The first round, which has only wanted classes.

          collector.collect(type);
          addPackageOf(type.name());
        } else {
          follow(type, type.name());
        }
      }
    }
    Set<String> names = new LinkedHashSet<>();
    while (!pendingSupertypes.isEmpty() || !pendingMentions.isEmpty()) {
      List<String> from = pendingSupertypes.isEmpty() ? pendingMentions : pendingSupertypes;
      boolean isSupertype = !pendingSupertypes.isEmpty();
      String name = from.remove(from.size() - 1);
      List<StoredClass> nowSupertypes =
          isSupertype && seenAsSupertypes.add(name) ? onlyMentioned.remove(name) : null;
      for (StoredClass type : nowSupertypes == null ? List.<StoredClass>of() : nowSupertypes) {
        collector.collect(type);
      }
      if (seen.add(name)) {
        if (!wanted.includes(name)) {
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
   * Collects the dependencies of a class. For one that is only mentioned, these are just its
   * supertypes and outer classes, since no search reads its annotations.
   */
  private void follow(StoredClass type, String name) {
    if (seenAsSupertypes.contains(name)
        || (type.flags() & AccessFlags.ANNOTATION) != 0
        || wanted.includes(name)) {
      collector.collect(type);
    } else {
      collector.collectHead(type);
      onlyMentioned.putIfAbsent(name, new ArrayList<>(1));
      requireNonNull(onlyMentioned.get(name)).add(type);
    }
  }

  /**
   * Adds a wanted class's {@code package-info}, which a filter that names only the class leaves
   * out.
   */
  private void addPackageOf(String className) {
    String info = className.substring(0, className.lastIndexOf('.') + 1).concat("package-info");
    if (wanted.includes(className) && !wanted.includes(info)) {
      pendingSupertypes.add(info);
    }
  }
}
