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
 * The reading of one root, from the choice of its entries to the finished {@link ClassPathEntry}.
 */
final class RootScan {
  private static final String MODULE_INFO = "module-info";

  private final ScanOptions options;
  private final WorkerPool workers;
  private final List<Problem> problems;
  private final InputPath input;

  /**
   * Whether its classes will be packed, so that they count as in a jar with a manifest yet to come.
   */
  private final boolean futureJar;

  /**
   * Whether a class counts although its path is not its name, since packages may start further
   * down.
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
  private List<Segment> wholeIndex = List.of();
  private final List<ReadTask> tasks = new ArrayList<>();
  private @Nullable EmbeddedIndex embedded;
  private boolean triedEmbedded;

  /** The listed classes that the package filter passed over. */
  private final List<ArchiveEntry> unread = new ArrayList<>();

  /**
   * The classes that {@link #newClasses} has still to give: from the embedded index, and from this
   * task on.
   */
  private final List<StoredClass> newEmbedded = new ArrayList<>();

  private int firstNewTask;

  private RootScan(
      PackageRoot root,
      PackageFilter filter,
      ScanOptions options,
      WorkerPool workers,
      List<Problem> problems,
      boolean futureJar) {
    this.root = root;
    this.options = options;
    this.workers = workers;
    this.problems = problems;
    this.input = root.input();
    this.futureJar = futureJar;
    this.keepsMisplaced = root.searched() && root.archive() instanceof FolderArchive && !futureJar;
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
  static RootScan ofFutureJar(
      PackageRoot root, ScanOptions options, WorkerPool workers, List<Problem> problems) {
    RootScan scan = new RootScan(root, PackageFilter.ALL, options, workers, problems, true);
    scan.readAll(root);
    return scan;
  }

  InputPath input() {
    return input;
  }

  /** The root, if classes in it were passed over. */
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
    if (!futureJar) {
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
    // A module encloses its classes. On a class path, most have none that is wanted.
    if (!wanted.isEmpty() || filtered.searched()) {
      wanted.addAll(modules);
    }
    if (!wanted.isEmpty()) {
      manifest = filtered.listing().manifest();
      read(wanted, true);
    }
  }

  /** A folder of packages may hold more of them further down. */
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
   */
  void read(List<ArchiveEntry> classes, boolean notesLeftOut) {
    PackageRoot from = requireNonNull(root);

    for (Map.Entry<Integer, List<ArchiveEntry>> version :
        byVersion(from, classes, notesLeftOut).entrySet()) {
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

  private @Nullable EmbeddedIndex embeddedIndex(PackageRoot of) {
    // In a folder nothing tells cheaply whether the index is stale.
    if (!triedEmbedded && of.archive() instanceof ZipArchive && of.embeddedIndex() != null) {
      embedded = EmbeddedIndex.open(of, options, workers.callersBuffers(), problems);
    }
    triedEmbedded = true;
    return embedded;
  }

  private void submit(PackageRoot from, List<ArchiveEntry> classes, int version) {
    for (int start = 0; start < classes.size(); start += ReadTask.SIZE) {
      ReadTask task =
          new ReadTask(
              from,
              classes.subList(start, Math.min(classes.size(), start + ReadTask.SIZE)),
              version);
      tasks.add(task);
      workers.submit(task);
    }
  }

  private int newestVersion(PackageRoot of) {
    return futureJar || of.listing().manifest().isMultiRelease() ? options.newestVersion() : 0;
  }

  /** The classes of each release that counts. */
  private Map<Integer, List<ArchiveEntry>> byVersion(
      PackageRoot of, List<ArchiveEntry> classes, boolean notesOthers) {
    Map<Integer, List<ArchiveEntry>> versions = new TreeMap<>();
    List<ArchiveEntry> base = new ArrayList<>(classes.size());
    versions.put(0, base);
    List<String> noRelease = new ArrayList<>(0);
    List<String> notMarked = new ArrayList<>(0);
    for (ArchiveEntry each : classes) {
      int version = of.versionOf(each);
      if (version == 0) {
        base.add(each);
      } else if (version > 0 && version <= newestVersion(of)) {
        versions.putIfAbsent(version, new ArrayList<>());
        requireNonNull(versions.get(version)).add(each);
      } else if (notesOthers && !each.name().endsWith("/module-info.class")) {
        if (version < 0) {
          noRelease.add(each.name());
        } else if (!of.listing().manifest().isMultiRelease()) {
          notMarked.add(each.name());
        }
      }
    }
    skip(of, noRelease, "the folders in META-INF/versions are called 9, 10 and so on");
    skip(
        of,
        notMarked,
        of.archive() instanceof FolderArchive
            ? "META-INF/versions counts only in a jar"
            : "the manifest does not say Multi-Release: true");
    return versions;
  }

  private void skip(PackageRoot of, List<String> entries, String why) {
    if (!entries.isEmpty()) {
      problems.add(
          Problems.skipped(
              of.archive().name(), entries, "is left out, as the JVM leaves it: " + why));
    }
  }

  /**
   * Whether the filter can go by paths. It cannot where packages start further up or down, as in
   * {@code target}. One class tells: one that is wanted anyway, if there is any.
   */
  private boolean pathsAreNames(PackageRoot of) {
    if (!of.searched() || (!of.classes().isEmpty() && embeddedIndex(of) != null)) {
      return true;
    }
    for (PackageFilter among : List.of(options.read(), PackageFilter.ALL)) {
      for (ArchiveEntry each : of.classes()) {
        String name = of.expectedName(each).replace('/', '.');
        if (of.versionOf(each) == 0 && among.includes(name) && !name.equals(MODULE_INFO)) {
          ReadTask sample = new ReadTask(of, List.of(each), 0);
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
   * Where a root is searched, misplaced classes count in a folder, which may be above the packages,
   * and in an archive that has nothing else.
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

  /** A class loader may have a second URL that points at a folder in the same jar. */
  private boolean mayBeLoadedByAnotherUrl() {
    return input.loadedBy() != null && !Files.isDirectory(input.path());
  }

  /**
   * The first class of a name wins, and the versions of one class may have been read at different
   * times.
   */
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
