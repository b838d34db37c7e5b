package dev.postil.index.scan;

import static java.util.Objects.requireNonNull;

import dev.postil.index.Problem;
import dev.postil.index.archive.ArchiveEntry;
import dev.postil.index.archive.FolderArchive;
import dev.postil.index.classpath.PackageRoot;
import dev.postil.index.error.Problems;
import dev.postil.index.store.ClassPathEntry;
import dev.postil.index.store.PackageFilter;
import dev.postil.index.store.Segment;
import dev.postil.index.store.StoredClass;
import dev.postil.index.textfile.JarManifest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The reading of one root, from the choice of its entries to the finished {@link ClassPathEntry}.
 */
final class RootScan {
  private static final String MODULE_INFO = "module-info";

  private final String source;
  private final PackageFilter filter;
  private final JarManifest manifest;
  private final boolean folder;
  private final boolean searched;
  private final List<ReadTask> tasks = new ArrayList<>();
  private List<Segment> ready = List.of();

  /** Only under a package filter: the root, and by file name the classes that were passed over. */
  private @Nullable PackageRoot filtered;

  private final Map<String, List<Unread>> unread = new HashMap<>();

  /** The path has dots for slashes, and no extension. */
  private record Unread(String path, ArchiveEntry entry, int version) {}

  /** A place from a saved index. */
  RootScan(ClassPathEntry saved, PackageFilter filter) {
    this.source = saved.source();
    this.filter = saved.filter().and(filter);
    this.manifest = saved.manifest();
    this.folder = false;
    this.searched = false;
    this.ready = saved.segments();
  }

  RootScan(
      PackageRoot root,
      PackageFilter filter,
      ScanOptions options,
      WorkerPool workers,
      List<Problem> problems) {
    this.source = root.source();
    this.filter = filter;
    this.manifest = root.manifest().packageFacts();
    this.folder = root.archive() instanceof FolderArchive;
    this.searched = root.searched();
    int newest = !root.manifest().isMultiRelease() ? 0 : options.newestVersion();
    Map<Integer, List<ArchiveEntry>> versions = byVersion(root, newest, problems);
    List<Segment> embedded = folder ? null : EmbeddedIndex.segments(root, problems);
    if (embedded != null) {
      ready = upTo(newest, embedded, options);
      return;
    }
    filtered = options.filter().isAll() || !pathsAreNames(root, options, workers) ? null : root;
    for (Map.Entry<Integer, List<ArchiveEntry>> each : versions.entrySet()) {
      int version = options.release() == 0 ? each.getKey() : 0;
      List<ArchiveEntry> entries =
          filtered == null ? each.getValue() : filter(root, each.getValue(), version, options);
      for (int start = 0; start < entries.size(); start += ReadTask.SIZE) {
        ReadTask task =
            new ReadTask(
                root,
                entries.subList(start, Math.min(entries.size(), start + ReadTask.SIZE)),
                version);
        tasks.add(task);
        workers.submit(task);
      }
    }
  }

  /** Once a release is chosen, its classes hold on whatever JDK opens the saved index. */
  static List<Segment> upTo(int newest, List<Segment> segments, ScanOptions options) {
    List<Segment> kept = new ArrayList<>();
    for (Segment segment : segments) {
      if (segment.version() <= newest) {
        kept.add(options.release() == 0 ? segment : segment.asBase());
      }
    }
    return kept;
  }

  /** Newest first, since the first class of a name wins. */
  private Map<Integer, List<ArchiveEntry>> byVersion(
      PackageRoot root, int newest, List<Problem> problems) {
    TreeMap<Integer, List<ArchiveEntry>> versions = new TreeMap<>();
    List<ArchiveEntry> base = new ArrayList<>(root.classes().size());
    versions.put(0, base);
    ArchiveEntry ignored = null;
    for (ArchiveEntry entry : root.classes()) {
      int version = root.versionOf(entry);
      if (version == 0) {
        base.add(entry);
      } else if (version > 0 && version <= newest) {
        versions.putIfAbsent(version, new ArrayList<>());
        requireNonNull(versions.get(version)).add(entry);
      } else if (ignored == null
          && !entry.name().endsWith("/module-info.class")
          && (version < 0 || !root.manifest().isMultiRelease())) {
        ignored = entry;
      }
    }
    if (ignored != null) {
      problems.add(
          Problems.skipped(
              root.archive().name(),
              ignored.name(),
              "is left out with its like, as the JVM leaves it: it is in no release of a jar marked Multi-Release"));
    }
    return versions.descendingMap();
  }

  /**
   * Whether the filter can go by paths. It cannot where packages start further up or down, as in
   * {@code target}. One class tells: one that is wanted anyway, if there is any.
   */
  private static boolean pathsAreNames(PackageRoot root, ScanOptions options, WorkerPool workers) {
    if (!root.searched()) {
      return true;
    }
    for (PackageFilter among : List.of(options.filter(), PackageFilter.ALL)) {
      for (ArchiveEntry entry : root.classes()) {
        String name = root.expectedName(entry).replace('/', '.');
        if (root.versionOf(entry) == 0 && among.includes(name) && !name.equals(MODULE_INFO)) {
          ReadTask sample = new ReadTask(root, List.of(entry), 0);
          workers.readHere(sample);
          if (sample.placed != null || sample.misplaced != null) {
            return sample.placed != null;
          }
        }
      }
    }
    return false;
  }

  private List<ArchiveEntry> filter(
      PackageRoot root, List<ArchiveEntry> entries, int version, ScanOptions options) {
    List<ArchiveEntry> wanted = new ArrayList<>();
    for (ArchiveEntry entry : entries) {
      String name = root.expectedName(entry).replace('/', '.');
      if (name.equals(MODULE_INFO) || mayBeIn(options.filter(), name)) {
        wanted.add(entry);
      } else {
        unread
            .computeIfAbsent(lastPart(name), each -> new ArrayList<>(1))
            .add(new Unread(name, entry, version));
      }
    }
    return wanted;
  }

  /** A folder of packages may hold more of them further down. */
  private boolean mayBeIn(PackageFilter filter, String path) {
    for (String prefix : filter.prefixes()) {
      if (path.startsWith(prefix) || (folder && searched && path.contains("." + prefix))) {
        return true;
      }
    }
    return false;
  }

  /** Reads each version of a class that the filter passed over, if it is here. */
  List<StoredClass> readReferenced(String name, WorkerBuffers buffers) {
    List<StoredClass> records = new ArrayList<>(0);
    Iterator<Unread> sameName = unread.getOrDefault(lastPart(name), List.of()).iterator();
    while (sameName.hasNext()) {
      Unread each = sameName.next();
      boolean exact = each.path().equals(name);
      if (!exact && !(folder && searched && each.path().endsWith("." + name))) {
        continue;
      }
      ReadTask task = new ReadTask(requireNonNull(filtered), List.of(each.entry()), each.version());
      task.read(buffers);
      Segment read = task.placed != null ? task.placed : task.misplaced;
      if (!exact && read != null && !read.name(0).equals(name)) {
        continue; // Another class, which is read when it is asked for.
      }
      sameName.remove();
      tasks.add(task);
      if (read != null) {
        records.add(read.record(0));
      }
    }
    return records;
  }

  private static String lastPart(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  boolean hasUnread() {
    return !unread.isEmpty();
  }

  /**
   * Where a root is searched, strays count in a folder, which may be above the packages, and in an
   * archive that has nothing else.
   */
  ClassPathEntry finish(List<Problem> problems) {
    return finish(folder, problems);
  }

  ClassPathEntry finishAsArchive(List<Problem> problems) {
    return finish(false, problems);
  }

  private ClassPathEntry finish(boolean keepMisplaced, List<Problem> problems) {
    List<Segment> segments = new ArrayList<>(ready);
    List<Segment> misplaced = new ArrayList<>();
    List<String> misplacedEntries = new ArrayList<>();
    for (ReadTask task : tasks) {
      problems.addAll(task.problems);
      misplacedEntries.addAll(task.misplacedEntries);
      if (task.placed != null) {
        segments.add(task.placed);
      }
      if (task.misplaced != null) {
        misplaced.add(task.misplaced);
      }
    }
    if (searched && (keepMisplaced || (segments.isEmpty() && filtered == null))) {
      segments.addAll(misplaced);
    } else if (!misplaced.isEmpty()) {
      String others =
          misplacedEntries.size() == 1 ? "" : " (and " + (misplacedEntries.size() - 1) + " more)";
      problems.add(
          Problems.skipped(
              source,
              misplacedEntries.get(0),
              "is left out, as the JVM leaves it: its path is not its class's name" + others));
    }
    return new ClassPathEntry(source, filter, manifest, segments);
  }
}
