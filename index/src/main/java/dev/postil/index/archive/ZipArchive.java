package dev.postil.index.archive;

import dev.postil.index.Problem;
import dev.postil.index.error.BadInputException;
import dev.postil.index.error.InputLimits;
import dev.postil.index.error.Problems;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A jar, war, jmod or other zip file, on disk or inside another. */
public final class ZipArchive implements Archive {
  private static final int JMOD_MAGIC = 0x00014D4A;

  private final String name;
  private final ByteRange region;
  private final int depth;
  private final boolean jmod;
  private final List<ArchiveEntry> entries;

  private ZipArchive(
      String name, ByteRange region, int depth, ReadBuffers buffers, List<Problem> problems)
      throws IOException {
    this.name = name;
    this.region = region;
    this.depth = depth;
    try (ByteRangeReader window = new ByteRangeReader(region, buffers)) {
      this.entries = withoutDuplicates(list(window, name, problems), window.size);
      this.jmod = window.hasSignature(0, JMOD_MAGIC);
    }
  }

  /**
   * Lists a zip file. If its directory is lost, that goes to {@code faults} and the entries that
   * can still be found are listed.
   *
   * @throws BadInputException if the file is no zip file at all
   */
  public static ZipArchive open(Path file, String name, ReadBuffers buffers, List<Problem> problems)
      throws IOException {
    return new ZipArchive(name, ByteRange.of(file), 0, buffers, problems);
  }

  private static List<ArchiveEntry> list(
      ByteRangeReader window, String name, List<Problem> problems) throws IOException {
    try {
      return CentralDirectory.read(window);
    } catch (BadInputException lost) {
      TruncatedZipScanner scanner = new TruncatedZipScanner(window);
      if (!scanner.looksLikeZip()) {
        throw BadInputException.damaged(
            window.size == 0 ? "is empty" : "is not a jar, a class file or a saved index");
      }
      String message =
          lost.getMessage() + "; entries found without it: " + scanner.entries().size();
      problems.add(Problems.of(Problem.Kind.DAMAGED, name, "", message));
      return scanner.entries();
    }
  }

  /** Of two entries with one name the JVM loads the later. */
  private static List<ArchiveEntry> withoutDuplicates(List<ArchiveEntry> listed, long size) {
    long packed = 0;
    Map<String, ArchiveEntry> byName = new LinkedHashMap<>(listed.size() * 2);
    for (ArchiveEntry entry : listed) {
      if (!ArchiveEntry.isJunk(entry.name())) {
        byName.put(entry.name(), entry);
        packed += Math.max(0, Math.min(size, entry.packedSize()));
      }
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
        entries.set(
            i,
            new ArchiveEntry(
                entry.name(),
                entry.size(),
                entry.crc(),
                entry.offset(),
                0,
                ArchiveEntry.OVERLAPPING,
                null));
      }
    }
  }

  /** The length of the archive itself. */
  public long size() {
    return region.size();
  }

  public boolean isJmod() {
    return jmod;
  }

  /** Whether this archive keeps its bytes on the heap. */
  public boolean isInMemory() {
    return region.file() == null;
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
    return new ZipEntryReader(region, buffers);
  }

  @Override
  public String nameOf(String path) {
    return name + "!/" + path;
  }

  /** Opens an archive in this one, with no temporary file. */
  public ZipArchive nested(ArchiveEntry entry, ReadBuffers buffers, List<Problem> problems)
      throws IOException {
    if (depth == InputLimits.ARCHIVE_DEPTH) {
      throw BadInputException.overLimit(
          "nests archives more than " + InputLimits.ARCHIVE_DEPTH + " deep");
    }
    ByteRange inner;
    // Not the caller's buffers: the inner archive may keep the one that it was inflated into.
    try (ZipEntryReader reader = new ZipEntryReader(region, ReadBuffers.forOneEntry())) {
      if (entry.method() == ArchiveEntry.STORED) {
        inner = region.slice(reader.dataOf(entry), entry.size());
      } else {
        int length = reader.read(entry, InputLimits.NESTED_ARCHIVE_BYTES);
        inner = new ByteRange(null, reader.buffer(), 0, length);
      }
    }
    return new ZipArchive(nameOf(entry.name()), inner, depth + 1, buffers, problems);
  }
}
