package dev.postil.index.archive;

import static java.util.Objects.requireNonNull;

import dev.postil.index.Problem;
import dev.postil.index.error.BadInputException;
import dev.postil.index.error.InputLimits;
import dev.postil.index.error.Problems;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A jar, war, jmod or other zip file, on disk or inside another. */
public final class ZipArchive implements Archive {
  private static final int JMOD_MAGIC = 0x00014D4A;

  private final String name;
  private final ByteRange range;
  private final int depth;
  private final boolean jmod;
  private @Nullable CentralDirectory directory;
  private final @Nullable ExcludedClassEntries excluded;

  /** The numbers that its classes have among the excluded ones. */
  private final int firstExcluded;

  private int endOfExcluded;
  private final List<ArchiveEntry> entries;

  private ZipArchive(
      String name,
      ByteRange range,
      int depth,
      @Nullable ExcludedClassEntries excluded,
      ReadBuffers buffers,
      List<Problem> problems)
      throws IOException {
    this.name = name;
    this.range = range;
    this.depth = depth;
    this.excluded = excluded;
    this.firstExcluded = excluded == null ? 0 : excluded.size();
    this.endOfExcluded = firstExcluded;
    try (ByteRangeReader zip = new ByteRangeReader(range, buffers)) {
      this.entries = withoutDuplicates(list(zip, problems), zip.size);
      this.jmod = excluded == null && zip.hasSignature(0, JMOD_MAGIC);
    }
  }

  /**
   * Lists a zip file. If its directory is lost, that goes to {@code problems} and the entries that
   * can still be found are listed.
   *
   * @param excluded takes the classes that are not to be listed; null to list all
   * @throws BadInputException if the file is no zip file at all
   */
  public static ZipArchive open(
      Path file,
      String name,
      @Nullable ExcludedClassEntries excluded,
      ReadBuffers buffers,
      List<Problem> problems)
      throws IOException {
    return new ZipArchive(name, ByteRange.of(file), 0, excluded, buffers, problems);
  }

  private List<ArchiveEntry> list(ByteRangeReader zip, List<Problem> problems) throws IOException {
    try {
      directory = CentralDirectory.locate(zip);
      List<ArchiveEntry> listed = directory.read(zip, excluded);
      endOfExcluded = excluded == null ? 0 : excluded.size();
      return listed;
    } catch (BadInputException lost) {
      TruncatedZipScanner scanner = new TruncatedZipScanner(zip);
      if (!scanner.looksLikeZip()) {
        throw BadInputException.damaged(
            zip.size == 0 ? "is empty" : "is not a jar, a class file or a saved index");
      }
      String message =
          lost.getMessage() + "; entries found without it: " + scanner.entries().size();
      problems.add(Problems.of(Problem.Kind.DAMAGED, name, "", message));
      return scanner.entries();
    }
  }

  /** The number of its first class among the {@link ExcludedClassEntries}. */
  public int firstExcluded() {
    return firstExcluded;
  }

  /** How many classes were not listed. */
  public int excludedCount() {
    return endOfExcluded - firstExcluded;
  }

  /** Lists some excluded classes after all, counted from {@link #firstExcluded}. */
  public List<ArchiveEntry> listExcluded(BitSet indexes, ReadBuffers buffers) throws IOException {
    List<ArchiveEntry> listed = new ArrayList<>();
    try (ByteRangeReader zip = new ByteRangeReader(range, buffers)) {
      for (int index = indexes.nextSetBit(0); index >= 0; index = indexes.nextSetBit(index + 1)) {
        int position = requireNonNull(excluded).position(firstExcluded + index);
        requireNonNull(directory).readExcluded(zip, position, listed);
      }
    }
    return withoutDuplicates(listed, range.size());
  }

  /**
   * Of two entries with one name the JVM loads the later. Where it finds no {@code A.class} it
   * takes {@code A.class/}.
   */
  private static List<ArchiveEntry> withoutDuplicates(List<ArchiveEntry> listed, long size) {
    long packed = 0;
    Map<String, ArchiveEntry> byName = new LinkedHashMap<>(listed.size() * 2);
    for (ArchiveEntry entry : listed) {
      String name = entry.name();
      if (name.endsWith(".class/") && entry.size() > 0) {
        name = name.substring(0, name.length() - 1);
        byName.putIfAbsent(name, entry.with(name, entry.packedSize(), entry.method()));
      } else if (ArchiveEntry.isJunk(name)) {
        continue;
      } else if (entry.renamed()) {
        byName.putIfAbsent(name, entry);
      } else {
        byName.put(name, entry);
      }
      packed += Math.max(0, Math.min(size, entry.packedSize()));
    }
    List<ArchiveEntry> entries = new ArrayList<>(byName.values());
    if (packed > size) {
      markOverlaps(entries, size);
    }
    return entries;
  }

  /** Entries that share their bytes could make a small file inflate without end. */
  private static void markOverlaps(List<ArchiveEntry> entries, long size) {
    entries.sort(Comparator.comparingLong(ArchiveEntry::offset));
    for (int i = 0; i + 1 < entries.size(); i++) {
      ArchiveEntry entry = entries.get(i);
      long next = entries.get(i + 1).offset();
      if (next < size && entry.packedSize() > next - entry.offset()) {
        entries.set(i, entry.with(entry.name(), 0, ArchiveEntry.OVERLAPPING));
      }
    }
  }

  /** The length of the archive itself. */
  public long size() {
    return range.size();
  }

  public boolean isJmod() {
    return jmod;
  }

  /** Whether this archive keeps its bytes on the heap. */
  public boolean isInMemory() {
    return range.file() == null;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<ArchiveEntry> entries() {
    return entries;
  }

  @Override
  public EntryReader reader(ReadBuffers buffers) throws IOException {
    return new ZipEntryReader(range, buffers);
  }

  @Override
  public String nameOf(String path) {
    return name + "!/" + path;
  }

  /** As {@link #open}, for an archive in this one. It needs no temporary file. */
  public ZipArchive nested(
      ArchiveEntry entry,
      @Nullable ExcludedClassEntries excluded,
      ReadBuffers buffers,
      List<Problem> problems)
      throws IOException {
    if (depth == InputLimits.ARCHIVE_DEPTH) {
      throw BadInputException.overLimit(
          "nests archives more than " + InputLimits.ARCHIVE_DEPTH + " deep");
    }
    ByteRange inner;
    // Not the caller's buffers: the inner archive may keep the one that it was inflated into.
    try (ZipEntryReader reader = new ZipEntryReader(range, ReadBuffers.forOneEntry())) {
      if (entry.method() == ArchiveEntry.STORED) {
        inner = range.slice(reader.dataOf(entry), entry.size());
      } else {
        int length = reader.read(entry, InputLimits.NESTED_ARCHIVE_BYTES);
        inner = new ByteRange(null, reader.buffer(), 0, length);
      }
    }
    return new ZipArchive(nameOf(entry.name()), inner, depth + 1, excluded, buffers, problems);
  }
}
