package dev.postil.index.scan;

import dev.postil.index.Problem;
import dev.postil.index.archive.ArchiveEntry;
import dev.postil.index.archive.EntryReader;
import dev.postil.index.archive.FolderArchive;
import dev.postil.index.archive.ReadBuffers;
import dev.postil.index.classpath.PackageRoot;
import dev.postil.index.error.BadInputException;
import dev.postil.index.error.InputLimits;
import dev.postil.index.error.Problems;
import dev.postil.index.format.IndexFileReader;
import dev.postil.index.format.IndexFileWriter;
import dev.postil.index.store.ClassPathEntry;
import dev.postil.index.store.IndexContents;
import dev.postil.index.store.PackageFilter;
import dev.postil.index.store.Segment;
import dev.postil.index.textfile.JarManifest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** The index that a build puts into a jar, so that a scan need not read that jar's classes. */
public final class EmbeddedIndex {
  private EmbeddedIndex() {}

  /** The index's segments if it still matches the root's entries; otherwise null. */
  static @Nullable List<Segment> segments(PackageRoot root, List<Problem> problems) {
    ArchiveEntry entry = root.embeddedIndex();
    if (entry == null || root.classes().isEmpty()) {
      return null;
    }
    try {
      IndexContents contents = IndexFileReader.read(root.archive().read(entry));
      long fingerprint = 0;
      for (ArchiveEntry each : root.classes()) {
        fingerprint +=
            fingerprint(each.name().substring(root.prefix().length()), each.crc(), each.size());
      }
      // A class that was damaged at build time must be reported again, under the jar's name.
      boolean usable =
          contents.fingerprint() == fingerprint
              && contents.classPath().size() == 1
              && contents.problems().isEmpty();
      return usable ? contents.classPath().get(0).segments() : null;
    } catch (IOException | BadInputException | OutOfMemoryError e) {
      Problem problem =
          Problems.skipped(
              root.archive().name(),
              entry.name(),
              Problems.of(e, "", "").message() + "; the classes were read instead");
      // The roots of one archive may share the entry.
      if (problems.isEmpty() || !problems.get(problems.size() - 1).equals(problem)) {
        problems.add(problem);
      }
      return null;
    }
  }

  /** Terms are added, so the order in which a packer wrote the entries does not matter. */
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
    List<ArchiveEntry> entries =
        folder.entries().stream().filter(entry -> entry.name().endsWith(".class")).toList();
    // Whether the jar is multi-release is settled later, so all versions are kept.
    JarManifest manifest = new JarManifest(Map.of("multi-release", "true"), Map.of());
    PackageRoot root = new PackageRoot(folder, "", folder.name(), manifest, entries, null, true);
    ScanOptions options =
        new ScanOptions(
            PackageFilter.ALL, 0, Runtime.getRuntime().availableProcessors(), true, null);
    ClassPathEntry pathEntry;
    try (WorkerPool workers = new WorkerPool(options)) {
      RootScan scan = new RootScan(root, PackageFilter.ALL, options, workers, problems);
      workers.drain();
      // No path is stored, so that the build is the same in any folder.
      pathEntry =
          new ClassPathEntry(
              "", PackageFilter.ALL, JarManifest.NONE, scan.finishAsArchive(problems).segments());
    }
    List<Problem> stored =
        problems.stream()
            .map(problem -> new Problem(problem.kind(), "", problem.entry(), problem.message()))
            .toList();
    Path file = classes.resolve(PackageRoot.EMBEDDED_INDEX);
    Files.createDirectories(file.getParent());
    IndexFileWriter.save(
        new IndexContents(
            List.of(pathEntry), stored, 0, problems.isEmpty() ? fingerprint(folder, entries) : 0),
        file);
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
