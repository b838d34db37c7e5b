package dev.postil.index.scan;

import static java.util.Objects.requireNonNull;

import dev.postil.index.Problem;
import dev.postil.index.archive.ArchiveEntry;
import dev.postil.index.archive.EntryReader;
import dev.postil.index.archive.FolderArchive;
import dev.postil.index.archive.ReadBuffers;
import dev.postil.index.archive.ZipArchive;
import dev.postil.index.classpath.ArchiveListing;
import dev.postil.index.classpath.InputPath;
import dev.postil.index.classpath.PackageRoot;
import dev.postil.index.error.BadInputException;
import dev.postil.index.error.InputLimits;
import dev.postil.index.error.Problems;
import dev.postil.index.format.IndexFileReader;
import dev.postil.index.format.IndexFileWriter;
import dev.postil.index.store.ApplicationOrLibrary;
import dev.postil.index.store.ClassPathEntry;
import dev.postil.index.store.ClassTable;
import dev.postil.index.store.IndexContents;
import dev.postil.index.store.PackageFilter;
import dev.postil.index.store.Segment;
import dev.postil.index.store.StoredClass;
import dev.postil.index.textfile.JarManifest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** The index that a build puts into a jar, so that a scan need not read that jar's classes. */
public final class EmbeddedIndex {
  private final List<Segment> segments;
  private @Nullable ClassTable table;

  /** The classes that were taken from it under a package filter, by their ids in that table. */
  private final BitSet taken = new BitSet();

  private EmbeddedIndex(List<Segment> segments) {
    this.segments = segments;
  }

  /**
   * Opens the root's index. Returns null unless it gives the same answers as reading the class
   * files with these options would.
   */
  static @Nullable EmbeddedIndex open(
      PackageRoot root, ScanOptions options, ReadBuffers buffers, List<Problem> problems) {
    if (!options.allMembers()) {
      return null; // The index has all members, and does not tell which such a scan leaves out.
    }
    ArchiveEntry entry = requireNonNull(root.embeddedIndex());
    ZipArchive zip = (ZipArchive) root.archive();
    try {
      IndexContents contents = IndexFileReader.read(zip.read(entry, buffers));
      List<ArchiveEntry> classes = new ArrayList<>(root.classes());
      BitSet skipped = new BitSet();
      skipped.set(0, zip.excludedCount());
      classes.addAll(zip.listExcluded(skipped, buffers));
      long fingerprint = 0;
      for (ArchiveEntry each : classes) {
        fingerprint +=
            fingerprint(each.name().substring(root.prefix().length()), each.crc(), each.size());
      }
      // An index with problems is not used, so that reading the jar reports them under its name.
      boolean usable =
          contents.fingerprint() == fingerprint
              && contents.classPath().size() == 1
              && contents.problems().isEmpty();
      return usable ? of(contents.classPath().get(0).segments(), options.debugInfo()) : null;
    } catch (IOException | BadInputException | OutOfMemoryError e) {
      Problem problem =
          Problems.skipped(
              zip.name(),
              entry.name(),
              Problems.of(e, "", "").message() + "; the classes were read instead");
      // Report it once, although two roots of a Spring Boot jar may share the index.
      if (problems.isEmpty() || !problems.get(problems.size() - 1).equals(problem)) {
        problems.add(problem);
      }
      return null;
    }
  }

  /** Null if debug information is wanted and the segments have none, as in format 1. */
  private static @Nullable EmbeddedIndex of(List<Segment> stored, boolean debugInfo) {
    List<Segment> segments = new ArrayList<>();
    for (Segment segment : stored) {
      if (debugInfo && !segment.hasDebugInfo()) {
        return null;
      }
      segments.add(debugInfo ? segment : segment.withoutDebugInfo());
    }
    return new EmbeddedIndex(segments);
  }

  List<Segment> all() {
    return segments;
  }

  /**
   * Returns a class in its version for one release, and adds it to {@link #taken}; null if the
   * index lacks it.
   */
  @Nullable StoredClass take(String name, int version) {
    if (table == null) {
      table = new ClassTable(List.of(entryOf(segments)), Integer.MAX_VALUE);
    }
    for (int id : table.findAll(name)) {
      if (table.segment(id).version() == version) {
        taken.set(id);
        return table.stored(id);
      }
    }
    return null;
  }

  /** The segments, cut down to the classes that {@link #take} has returned. */
  List<Segment> taken() {
    List<Segment> kept = new ArrayList<>();
    int first = 0;
    for (Segment segment : segments) {
      BitSet ordinals = taken.get(first, first + segment.size());
      if (!ordinals.isEmpty()) {
        kept.add(segment.retain(ordinals));
      }
      first += segment.size();
    }
    return kept;
  }

  /**
   * Wraps segments in an entry with no path, so that a build gives the same bytes in any folder.
   */
  private static ClassPathEntry entryOf(List<Segment> segments) {
    return new ClassPathEntry(
        "", PackageFilter.ALL, ApplicationOrLibrary.OWN, JarManifest.NONE, Map.of(), segments);
  }

  /**
   * Hashes one class file. The fingerprint of a jar is the sum of these, so the order of its
   * entries does not matter.
   */
  private static long fingerprint(String name, int crc, long size) {
    long hash = size << 32 ^ (crc & 0xFFFFFFFFL);
    for (int i = 0; i < name.length(); i++) {
      hash = (hash ^ hash >>> 29) * 0x9E3779B97F4A7C15L + name.charAt(i);
    }
    return (hash ^ hash >>> 29) * 0x9E3779B97F4A7C15L;
  }

  /**
   * Indexes a folder of classes into its own {@code META-INF}, and returns what could not be read.
   */
  public static List<Problem> write(Path classes) throws IOException {
    List<Problem> problems = new ArrayList<>();
    FolderArchive folder = FolderArchive.open(classes, classes.toString(), problems);
    ArchiveListing listing = new ArchiveListing(folder, true, problems);
    PackageRoot root =
        new PackageRoot(listing, "", folder.name(), listing.classes(), true, InputPath.of(classes));
    ScanOptions options =
        new ScanOptions(
            PackageFilter.ALL,
            PackageFilter.ALL,
            false,
            0,
            Runtime.getRuntime().availableProcessors(),
            true,
            true,
            null,
            null,
            null);
    List<Segment> segments;
    try (WorkerPool workers = new WorkerPool(options)) {
      RootScan scan = RootScan.forEmbedding(root, options, workers, problems);
      workers.drain();
      segments = scan.finish().segments();
    }
    List<Problem> stored =
        problems.stream()
            .map(problem -> new Problem(problem.kind(), "", problem.entry(), problem.message()))
            .toList();
    Path file = classes.resolve(PackageRoot.EMBEDDED_INDEX);
    Files.createDirectories(file.getParent());
    long fingerprint = problems.isEmpty() ? fingerprint(folder, listing.classes()) : 0;
    IndexFileWriter.saveIfChanged(
        new IndexContents(List.of(entryOf(segments)), stored, 0, false, fingerprint), file);
    return problems;
  }

  private static long fingerprint(FolderArchive folder, List<ArchiveEntry> entries)
      throws IOException {
    long sum = 0;
    try (EntryReader files = folder.reader(new ReadBuffers())) {
      for (ArchiveEntry entry : entries) {
        int length = files.read(entry, InputLimits.ENTRY_BYTES);
        CRC32 crc = new CRC32();
        crc.update(files.buffer(), 0, length);
        sum += fingerprint(entry.name(), (int) crc.getValue(), length);
      }
    }
    return sum;
  }
}
