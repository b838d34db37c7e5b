package dev.postil.index.scan;

import static java.util.Objects.requireNonNull;

import dev.postil.index.Problem;
import dev.postil.index.store.ClassPathEntry;
import dev.postil.index.store.ClassReferences;
import dev.postil.index.store.ClassTable;
import dev.postil.index.store.PackageFilter;
import dev.postil.index.store.StoredClass;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Under a package filter, reads the few classes outside it that the answers {@linkplain
 * ClassReferences depend on}. It follows every copy of a class, since which one wins depends on the
 * JDK and the loader that ask.
 */
final class ReferencedClasses {
  private final PackageFilter alreadyRead;
  private final WorkerPool workers;
  private final List<Problem> problems;
  private final List<String> found = new ArrayList<>();
  private final ClassReferences references = new ClassReferences(found);
  private final Set<String> seen = new HashSet<>();

  /** The classes outside the filter that were looked for so far. */
  private final Set<String> needed = new LinkedHashSet<>();

  private final Set<String> missing = new LinkedHashSet<>();
  private final List<UnreadClasses> unread = new ArrayList<>();
  private final List<RootScan> scans = new ArrayList<>();
  private @Nullable ClassTable saved;

  ReferencedClasses(PackageFilter alreadyRead, WorkerPool workers, List<Problem> problems) {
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
        references.collect(table.stored(id));
      }
    }
    saved = table;
  }

  /**
   * Reads what these roots and the earlier ones need, and returns the names that none of them has.
   */
  Set<String> read(List<RootScan> more) {
    UnreadClasses inMore = new UnreadClasses(more, workers.callersBuffers(), problems);
    missing.retainAll(inMore.read(needed));
    unread.add(inMore);
    scans.addAll(more);
    for (Set<String> names = nextNames(); !names.isEmpty(); names = nextNames()) {
      needed.addAll(names);
      Set<String> nowhere = new LinkedHashSet<>(names);
      for (UnreadClasses each : unread) {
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
        references.collect(type);
      }
    }
    Set<String> names = new LinkedHashSet<>();
    // A saved class adds to the list while it is walked.
    for (int i = 0; i < found.size(); i++) {
      String name = found.get(i);
      if (seen.add(name)) {
        if (!alreadyRead.includes(name)) {
          names.add(name);
        }
        for (int id : saved == null ? List.<Integer>of() : saved.findAll(name)) {
          references.collect(requireNonNull(saved).stored(id));
        }
      }
    }
    found.clear();
    return names;
  }
}
