package dev.postil.index.archive;

import dev.postil.index.fault.BadInput;
import dev.postil.index.fault.Fault;
import dev.postil.index.fault.Limits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A jar, war, jmod or other zip file, on disk or inside another. */
public final class Zip implements Archive {
  private static final int JMOD_MAGIC = 0x00014D4A;

  private final String name;
  private final Region region;
  private final int depth;
  private final boolean jmod;
  private final List<Entry> entries;

  private Zip(String name, Region region, int depth, Buffers buffers, List<Fault> faults)
      throws IOException {
    this.name = name;
    this.region = region;
    this.depth = depth;
    try (Window window = new Window(region, buffers)) {
      this.entries = tidy(list(window, name, faults), window.size);
      this.jmod = window.hasSignature(0, JMOD_MAGIC);
    }
  }

  /**
   * Lists a zip file. If its directory is lost, that goes to {@code faults} and the entries that
   * can still be found are listed.
   *
   * @throws BadInput if the file is no zip file at all
   */
  public static Zip open(Path file, String name, Buffers buffers, List<Fault> faults)
      throws IOException {
    return new Zip(name, Region.of(file), 0, buffers, faults);
  }

  private static List<Entry> list(Window window, String name, List<Fault> faults)
      throws IOException {
    try {
      return ZipDirectory.read(window);
    } catch (BadInput lost) {
      ZipSalvage salvage = new ZipSalvage(window);
      if (!salvage.looksLikeZip()) {
        throw BadInput.damaged(
            window.size == 0 ? "is empty" : "is not a jar, a class file or a saved index");
      }
      String message =
          lost.getMessage() + "; entries found without it: " + salvage.entries().size();
      faults.add(new Fault(Fault.Kind.DAMAGED, name, "", message));
      return salvage.entries();
    }
  }

  /** Of two entries with one name the JVM loads the later. */
  private static List<Entry> tidy(List<Entry> listed, long size) {
    long packed = 0;
    Map<String, Entry> byName = new LinkedHashMap<>(listed.size() * 2);
    for (Entry entry : listed) {
      if (!Entry.isLitter(entry.name())) {
        byName.put(entry.name(), entry);
        packed += Math.max(0, Math.min(size, entry.packedSize()));
      }
    }
    List<Entry> entries = new ArrayList<>(byName.values());
    if (packed > size) {
      markOverlaps(entries, size);
    }
    return entries;
  }

  /** Entries that share their bytes could make a small file inflate without end. */
  private static void markOverlaps(List<Entry> entries, long size) {
    entries.sort(Comparator.comparingLong(Entry::offset));
    for (int i = 0; i + 1 < entries.size(); i++) {
      Entry entry = entries.get(i);
      long next = entries.get(i + 1).offset();
      if (next < size && entry.packedSize() > next - entry.offset()) {
        entries.set(
            i,
            new Entry(
                entry.name(),
                entry.size(),
                entry.crc(),
                entry.offset(),
                0,
                Entry.OVERLAPPING,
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
  public List<Entry> entries() {
    return entries;
  }

  @Override
  public EntryReader reader(Buffers buffers) throws IOException {
    return new ZipEntryReader(region, buffers);
  }

  @Override
  public String nameOf(String path) {
    return name + "!/" + path;
  }

  /** Opens an archive in this one, with no temporary file. */
  public Zip nested(Entry entry, Buffers buffers, List<Fault> faults) throws IOException {
    if (depth == Limits.ARCHIVE_DEPTH) {
      throw BadInput.overLimit("nests archives more than " + Limits.ARCHIVE_DEPTH + " deep");
    }
    Region inner;
    // Not the caller's buffers: the inner archive may keep the one that it was inflated into.
    try (ZipEntryReader reader = new ZipEntryReader(region, Buffers.forOneEntry())) {
      if (entry.method() == Entry.STORED) {
        inner = region.slice(reader.dataOf(entry), entry.size());
      } else {
        int length = reader.read(entry, Limits.NESTED_ARCHIVE_BYTES);
        inner = new Region(null, reader.buffer(), 0, length);
      }
    }
    return new Zip(nameOf(entry.name()), inner, depth + 1, buffers, faults);
  }
}
