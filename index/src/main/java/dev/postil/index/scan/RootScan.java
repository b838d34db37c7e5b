package dev.postil.index.scan;

import static java.util.Objects.requireNonNull;

import dev.postil.index.Problem;
import dev.postil.index.archive.ArchiveEntry;
import dev.postil.index.archive.FolderArchive;
import dev.postil.index.archive.ZipArchive;
import dev.postil.index.classpath.InputPath;
import dev.postil.index.classpath.PackageRoot;
import dev.postil.index.descriptor.PackageNames;
import dev.postil.index.error.Problems;
import dev.postil.index.store.ApplicationOrLibrary;
import dev.postil.index.store.ClassPathEntry;
import dev.postil.index.store.PackageFilter;
import dev.postil.index.store.Segment;
import dev.postil.index.store.StoredClass;
import dev.postil.index.textfile.JarManifest;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Reads one {@link PackageRoot}: chooses its class files, hands them to the workers or takes them
 * from an embedded index, and gathers the results into a {@link ClassPathEntry}.
 */
final class RootScan {
  private static final String MODULE_INFO = "module-info";

  private final ScanOptions options;
  private final WorkerPool workers;
  private final List<Problem> problems;
  private final InputPath input;

  /**
   * Whether this folder is being indexed for a jar. All versions of its classes are then read,
   * since the manifest that chooses among them does not exist yet.
   */
  private final boolean isForEmbedding;

  /**
   * Whether a class counts although its path is not its name. It does in a folder that the user
   * named, such as {@code target}, where packages may start further down.
   */
  private final boolean keepsMisplaced;

  /**
   * Null once all is read, so that the entries of a large class path are not all on the heap at
   * once.
   */
  private @Nullable PackageRoot root;

  private final String source;
  private final PackageFilter filter;
  private final ApplicationOrLibrary ownership;
  private Map<String, String> configFiles = Map.of();
  private JarManifest manifest = JarManifest.NONE;

  /** The segments of an embedded index that stands in for all classes of the root. */
  private List<Segment> wholeIndex = List.of();

  private final List<ReadTask> tasks = new ArrayList<>();
  private @Nullable EmbeddedIndex embedded;
  private boolean triedEmbedded;

  /** The listed classes that the package filter passed over. */
  private final List<ArchiveEntry> unread = new ArrayList<>();

  /** The classes from the embedded index that {@link #newClasses} has not returned yet. */
  private final List<StoredClass> newEmbedded = new ArrayList<>();

  /** The first task whose classes {@link #newClasses} has not returned yet. */
  private int firstNewTask;

  private RootScan(
      PackageRoot root,
      PackageFilter filter,
      ScanOptions options,
      WorkerPool workers,
      List<Problem> problems,
      boolean isForEmbedding) {
    this.root = root;
    this.options = options;
    this.workers = workers;
    this.problems = problems;
    this.input = root.input();
    this.isForEmbedding = isForEmbedding;
    this.keepsMisplaced =
        root.searched() && root.archive() instanceof FolderArchive && !isForEmbedding;
    this.source = root.source();
    this.filter = filter;
    this.ownership = root.own() ? ApplicationOrLibrary.OWN : ApplicationOrLibrary.LIBRARY;
  }

  /** Submits the classes that are to be read. {@code filter} says which of them are reported. */
  static RootScan start(
      PackageRoot root,
      PackageFilter filter,
      ScanOptions options,
      WorkerPool workers,
      List<Problem> problems) {
    RootScan scan = new RootScan(root, filter, options, workers, problems, false);
    if (options.read().isAll() || !scan.pathsAreNames(root)) {
      scan.readAll(root);
    } else {
      scan.readFiltered(root);
    }
    return scan;
  }

  /** As {@link #start}, for all versions of the classes in a folder that is about to be packed. */
  static RootScan forEmbedding(
      PackageRoot root, ScanOptions options, WorkerPool workers, List<Problem> problems) {
    RootScan scan = new RootScan(root, PackageFilter.ALL, options, workers, problems, true);
    scan.readAll(root);
    return scan;
  }

  InputPath input() {
    return input;
  }

  /** The root, if a package filter left classes in it unread; otherwise null. */
  @Nullable PackageRoot partlyRead() {
    return root;
  }

  List<ArchiveEntry> unread() {
    return unread;
  }

  /** Whether any class file here lies under a prefix of the {@link PackageFilter}. */
  boolean hasClassIn(String prefix) {
    for (ArchiveEntry each : root == null ? List.<ArchiveEntry>of() : root.classes()) {
      if (PackageNames.covers(prefix, requireNonNull(root).expectedName(each).replace('/', '.'))) {
        return true;
      }
    }
    return false;
  }

  boolean keepsMisplaced() {
    return keepsMisplaced;
  }

  private void readAll(PackageRoot all) {
    if (!isForEmbedding) {
      manifest = all.listing().manifest();
      configFiles = options.isForChecks() ? ConfigFiles.read(all) : Map.of();
    }
    Map<Integer, List<ArchiveEntry>> versions = byVersion(all, all.classes(), true);
    EmbeddedIndex index =
        all.classes().isEmpty() || options.observer() != null ? null : embeddedIndex(all);
    if (index != null) {
      wholeIndex = options.forRelease(index.all(), newestVersion(all));
      embedded = null;
    } else {
      for (Map.Entry<Integer, List<ArchiveEntry>> each : versions.entrySet()) {
        submit(all, each.getValue(), each.getKey());
      }
    }
    root = null;
  }

  private void readFiltered(PackageRoot filtered) {
    List<ArchiveEntry> wanted = new ArrayList<>();
    List<ArchiveEntry> modules = new ArrayList<>(0);
    PackageFilter folders = options.read().asFolders();
    for (ArchiveEntry each : filtered.classes()) {
      String path = filtered.expectedName(each);
      (path.equals(MODULE_INFO) ? modules : isWanted(path, folders) ? wanted : unread).add(each);
    }
    // Read module-info, whose annotations enclose the wanted classes. Skip it in a library that has
    // none.
    if (!wanted.isEmpty() || filtered.searched()) {
      wanted.addAll(modules);
    }
    if (!wanted.isEmpty()) {
      manifest = filtered.listing().manifest();
      read(wanted, true);
    }
  }

  /**
   * Whether the filter includes a path, or any tail of it where packages may start further down.
   */
  private boolean isWanted(String path, PackageFilter folders) {
    for (int slash = keepsMisplaced ? path.indexOf('/') : -1;
        slash >= 0;
        slash = path.indexOf('/', slash + 1)) {
      if (folders.includes(path.substring(slash + 1))) {
        return true;
      }
    }
    return folders.includes(path);
  }

  /**
   * Reads some classes of a root that is {@link #partlyRead}, from its embedded index where it can.
   *
   * @param reportsIgnored as for {@link #byVersion}
   */
  void read(List<ArchiveEntry> classes, boolean reportsIgnored) {
    PackageRoot from = requireNonNull(root);

    for (Map.Entry<Integer, List<ArchiveEntry>> version :
        byVersion(from, classes, reportsIgnored).entrySet()) {
      List<ArchiveEntry> files = new ArrayList<>();
      for (ArchiveEntry each : version.getValue()) {
        StoredClass taken =
            triedEmbedded && embedded == null ? null : takeEmbedded(from, each, version.getKey());
        if (taken != null) {
          newEmbedded.add(taken);
        } else {
          files.add(each);
        }
      }
      submit(from, files, version.getKey());
    }
  }

  private @Nullable StoredClass takeEmbedded(PackageRoot from, ArchiveEntry file, int version) {
    String name = from.expectedName(file).replace('/', '.');
    EmbeddedIndex index = name.equals(MODULE_INFO) ? null : embeddedIndex(from);
    return index == null ? null : index.take(name, version);
  }

  private @Nullable EmbeddedIndex embeddedIndex(PackageRoot from) {
    // Only a jar's index is used: a folder has no checksums to show whether it is stale.
    if (!triedEmbedded && from.archive() instanceof ZipArchive && from.embeddedIndex() != null) {
      embedded = EmbeddedIndex.open(from, options, workers.callersBuffers(), problems);
    }
    triedEmbedded = true;
    return embedded;
  }

  private void submit(PackageRoot from, List<ArchiveEntry> classes, int version) {
    for (int start = 0; start < classes.size(); start += ReadTask.MAX_CLASSES) {
      ReadTask task =
          new ReadTask(
              from,
              classes.subList(start, Math.min(classes.size(), start + ReadTask.MAX_CLASSES)),
              version);
      tasks.add(task);
      workers.submit(task);
    }
  }

  private int newestVersion(PackageRoot from) {
    return isForEmbedding || from.listing().manifest().isMultiRelease()
        ? options.newestVersion()
        : 0;
  }

  /**
   * Groups classes by their release in a multi-release jar, with 0 for the base, and drops the
   * versions that do not apply.
   *
   * @param reportsIgnored whether to note the versioned classes that no JVM would load
   */
  private Map<Integer, List<ArchiveEntry>> byVersion(
      PackageRoot from, List<ArchiveEntry> classes, boolean reportsIgnored) {
    Map<Integer, List<ArchiveEntry>> versions = new TreeMap<>();
    List<ArchiveEntry> base = new ArrayList<>(classes.size());
    versions.put(0, base);
    List<String> inInvalidFolder = new ArrayList<>(0);
    List<String> notMultiRelease = new ArrayList<>(0);
    for (ArchiveEntry each : classes) {
      int version = from.versionOf(each);
      if (version == 0) {
        base.add(each);
      } else if (version > 0 && version <= newestVersion(from)) {
        versions.putIfAbsent(version, new ArrayList<>());
        requireNonNull(versions.get(version)).add(each);
      } else if (reportsIgnored && !each.name().endsWith("/module-info.class")) {
        if (version < 0) {
          inInvalidFolder.add(each.name());
        } else if (!from.listing().manifest().isMultiRelease()) {
          notMultiRelease.add(each.name());
        }
      }
    }
    reportIgnored(
        from, inInvalidFolder, "the folders in META-INF/versions are called 9, 10 and so on");
    reportIgnored(
        from,
        notMultiRelease,
        from.archive() instanceof FolderArchive
            ? "META-INF/versions counts only in a jar"
            : "the manifest does not say Multi-Release: true");
    return versions;
  }

  private void reportIgnored(PackageRoot from, List<String> entries, String why) {
    if (!entries.isEmpty()) {
      problems.add(
          Problems.skipped(
              from.archive().name(), entries, "is left out, as the JVM leaves it: " + why));
    }
  }

  /**
   * Whether the paths of the class files are their classes' names, so that the package filter can
   * be applied to paths. They are not in a folder such as {@code target}. To find out, this reads
   * one class and compares its name with its path. It prefers a class that the filter includes.
   */
  private boolean pathsAreNames(PackageRoot from) {
    if (!from.searched() || (!from.classes().isEmpty() && embeddedIndex(from) != null)) {
      return true;
    }
    for (PackageFilter candidates : List.of(options.read(), PackageFilter.ALL)) {
      for (ArchiveEntry each : from.classes()) {
        String name = from.expectedName(each).replace('/', '.');
        if (from.versionOf(each) == 0 && candidates.includes(name) && !name.equals(MODULE_INFO)) {
          ReadTask sample = new ReadTask(from, List.of(each), 0);
          workers.readNow(sample);
          if (sample.placed != null || sample.misplaced != null) {
            return sample.placed != null;
          }
        }
      }
    }
    return false;
  }

  /** The classes that were read since the last call. All tasks must be done. */
  List<StoredClass> newClasses() {
    if (newEmbedded.isEmpty() && firstNewTask == tasks.size()) {
      return List.of();
    }
    List<StoredClass> classes = new ArrayList<>(newEmbedded);
    newEmbedded.clear();
    List<Segment> segments = new ArrayList<>();
    for (ReadTask task : tasks.subList(firstNewTask, tasks.size())) {
      task.addSegments(segments, segments);
    }
    firstNewTask = tasks.size();
    for (Segment segment : segments) {
      for (int ordinal = 0; ordinal < segment.size(); ordinal++) {
        classes.add(segment.stored(ordinal));
      }
    }
    return classes;
  }

  /**
   * Gathers the results, once all tasks are done. A class whose path is not its name is kept only
   * in a folder that the user named, or in such an archive if it has no other classes.
   */
  ClassPathEntry finish() {
    List<Segment> placed = new ArrayList<>(embedded != null ? embedded.taken() : List.of());
    List<Segment> misplaced = new ArrayList<>();
    List<String> misplacedEntries = new ArrayList<>();
    for (ReadTask task : tasks) {
      problems.addAll(task.problems);
      misplacedEntries.addAll(task.misplacedEntries);
      task.addSegments(placed, misplaced);
    }
    if (keepsMisplaced
        || (input.isSearched() && placed.isEmpty() && root == null && wholeIndex.isEmpty())) {
      placed.addAll(misplaced);
    } else if (!misplaced.isEmpty() && !mayBeLoadedByAnotherUrl()) {
      problems.add(
          Problems.skipped(
              source,
              misplacedEntries,
              "is left out, as the JVM leaves it: its path is not its class's name"));
    }
    List<Segment> segments = new ArrayList<>(wholeIndex);
    segments.addAll(options.forRelease(newestFirst(placed), Integer.MAX_VALUE));
    return new ClassPathEntry(
        source, filter, ownership, manifest.packageFacts(), configFiles, segments);
  }

  /**
   * Whether misplaced classes may be in place for another URL of the loader, which points at a
   * folder in this jar. They then get no note.
   */
  private boolean mayBeLoadedByAnotherUrl() {
    return input.loadedBy() != null && !Files.isDirectory(input.path());
  }

  /** Sorts segments by release, the newest first, since the first class of a name wins. */
  private static List<Segment> newestFirst(List<Segment> segments) {
    List<Segment> sorted = new ArrayList<>(segments.size());
    for (Segment segment : segments) {
      int at = sorted.size();
      while (at > 0 && sorted.get(at - 1).version() < segment.version()) {
        at--;
      }
      sorted.add(at, segment);
    }
    return sorted;
  }
}
