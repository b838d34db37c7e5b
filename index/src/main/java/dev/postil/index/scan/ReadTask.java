package dev.postil.index.scan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.postil.index.Problem;
import dev.postil.index.archive.ArchiveEntry;
import dev.postil.index.archive.EntryReader;
import dev.postil.index.classfile.ClassReader;
import dev.postil.index.classpath.PackageRoot;
import dev.postil.index.error.BadInputException;
import dev.postil.index.error.InputLimits;
import dev.postil.index.error.Problems;
import dev.postil.index.store.Segment;
import dev.postil.index.store.SegmentBuilder;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads up to 1,024 class files of one root into a segment. The size is fixed, so that an index is
 * the same for any number of threads.
 */
final class ReadTask {
  static final int MAX_CLASSES = 1024;

  private final int version;
  private List<ArchiveEntry> entries;
  private @Nullable PackageRoot root;

  final List<Problem> problems = new ArrayList<>(0);

  /**
   * Entries whose path is not their class's name, so that the JVM would not load them from here.
   */
  final List<String> misplacedEntries = new ArrayList<>(0);

  /** The classes whose path is their name; null if there are none. */
  @Nullable Segment placed;

  /** The classes of the {@link #misplacedEntries}; null if there are none. */
  @Nullable Segment misplaced;

  ReadTask(PackageRoot root, List<ArchiveEntry> entries, int version) {
    this.root = root;
    this.entries = entries;
    this.version = version;
  }

  int size() {
    return entries.size();
  }

  /** Whether reading runs the code of a file system that is not the JDK's. */
  boolean usesForeignFileSystem() {
    Path file = entries.get(0).file();
    ClassLoader provider = file == null ? null : file.getClass().getClassLoader();
    return provider != null && provider != ClassLoader.getPlatformClassLoader();
  }

  void addSegments(List<Segment> inPlace, List<Segment> elsewhere) {
    if (placed != null) {
      inPlace.add(placed);
    }
    if (misplaced != null) {
      elsewhere.add(misplaced);
    }
  }

  /** Reads the classes. It then drops its references to the archive, to free the heap. */
  void read(WorkerBuffers buffers) {
    PackageRoot from = requireNonNull(root);
    ScanObserver observer = buffers.observer();
    ReadCache cache = observer == null ? null : observer.cache();
    ReadCache.Key key = cache == null ? null : ReadCache.keyOf(from, entries);
    ReadCache.Read known = cache == null || key == null ? null : cache.get(key);
    List<ReadCache.Observed> observed = known != null ? known.files() : readFiles(from, buffers);
    if (known != null) {
      placed = known.segment();
      for (int i = 0; observer != null && i < entries.size(); i++) {
        observer.classFile(
            from, entries.get(i), observed.get(i).nameHash(), observed.get(i).constants());
      }
    } else if (cache != null
        && key != null
        && placed != null
        && problems.isEmpty()
        && misplacedEntries.isEmpty()) {
      cache.put(key, new ReadCache.Read(placed, observed));
    }
    root = null;
    entries = List.of();
  }

  /** Returns what the observer was told, if there is one. */
  private List<ReadCache.Observed> readFiles(PackageRoot from, WorkerBuffers buffers) {
    ClassReader reader = buffers.reader();
    ScanObserver observer = buffers.observer();
    List<ReadCache.Observed> observed = new ArrayList<>(0);
    SegmentBuilder inPlace = buffers.segment();
    SegmentBuilder elsewhere = null;
    int prefixLength = from.prefix().getBytes(UTF_8).length;
    try (EntryReader files = from.archive().reader(buffers.buffers())) {
      for (ArchiveEntry entry : entries) {
        try {
          int length = files.read(entry, InputLimits.ENTRY_BYTES);
          reader.open(files.buffer(), length);
          byte[] path = entry.name().getBytes(UTF_8);
          boolean isMisplaced =
              !reader.hasName(path, prefixLength, path.length - ".class".length())
                  && !isNamedFor(from.expectedName(entry), reader.name());
          if (isMisplaced && elsewhere == null) {
            elsewhere = new SegmentBuilder();
          }
          String skipReason = reader.copyTo(isMisplaced ? requireNonNull(elsewhere) : inPlace);
          if (observer != null) {
            int[] constants = reader.constantHashes(from.own());
            observer.classFile(from, entry, reader.nameHash(), constants);
            observed.add(new ReadCache.Observed(reader.nameHash(), constants));
          }
          if (isMisplaced) {
            misplacedEntries.add(entry.name());
          }
          if (skipReason != null) {
            problems.add(Problems.skipped(from.archive().name(), entry.name(), skipReason));
          }
        } catch (IOException | BadInputException | OutOfMemoryError e) {
          inPlace.dropUnfinished();
          if (elsewhere != null) {
            elsewhere.dropUnfinished();
          }
          problems.add(problemOf(e, from, entry));
        }
      }
      placed = inPlace.isEmpty() ? null : inPlace.build(version, reader.keepsDebugInfo());
      misplaced =
          elsewhere == null || elsewhere.isEmpty()
              ? null
              : elsewhere.build(version, reader.keepsDebugInfo());
    } catch (IOException | OutOfMemoryError e) {
      problems.add(Problems.of(e, from.archive().name(), ""));
    }
    inPlace.clear();
    return observed;
  }

  private static Problem problemOf(Throwable cause, PackageRoot root, ArchiveEntry entry) {
    return cause instanceof NoSuchFileException && root.input().loadedBy() != null
        ? Problems.skipped(
            root.archive().name(),
            entry.name(),
            "is left out, as the JVM leaves it: the file is gone, or is a link to nothing")
        : Problems.of(cause, root.archive().name(), entry.name());
  }

  /**
   * Whether a path matches a class's name. Letters outside ASCII are not compared, since zip tools
   * and file systems re-encode them.
   */
  private static boolean isNamedFor(String path, String className) {
    return path.equals(className)
        || (!isAscii(className) && asciiOf(path).equals(asciiOf(className)));
  }

  private static boolean isAscii(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) > 0x7F) {
        return false;
      }
    }
    return true;
  }

  private static String asciiOf(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC)
        .replaceAll("[^\\x00-\\x3E\\x40-\\x7F]+", "?");
  }
}
