package dev.postil.index.format;

import dev.postil.index.Problem;
import dev.postil.index.error.BadInputException;
import dev.postil.index.error.Problems;
import dev.postil.index.store.ApplicationOrLibrary;
import dev.postil.index.store.ByteReader;
import dev.postil.index.store.ClassPathEntry;
import dev.postil.index.store.CompressedBlock;
import dev.postil.index.store.IndexContents;
import dev.postil.index.store.PackageFilter;
import dev.postil.index.store.Segment;
import dev.postil.index.textfile.JarManifest;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;

/** Reads a saved index. Its segments stay deflated until a query needs them. */
public final class IndexFileReader {
  static final byte[] MAGIC = {(byte) 0x89, 'P', 'O', 'S', 'T', 'I', 'L', '\n'};

  /** The format that is written. All from 1 on are read. */
  static final int FORMAT = 2;

  static final int FILTERED = 1;
  static final int HAS_DEBUG_INFO = 1;

  /** In the order of their stored numbers. */
  static final List<Problem.Kind> PROBLEM_KINDS =
      List.of(
          Problem.Kind.DAMAGED,
          Problem.Kind.OVER_LIMIT,
          Problem.Kind.UNREADABLE,
          Problem.Kind.SKIPPED);

  /** In the order of their stored numbers. */
  static final List<ApplicationOrLibrary> OWNERSHIPS =
      List.of(ApplicationOrLibrary.UNKNOWN, ApplicationOrLibrary.OWN, ApplicationOrLibrary.LIBRARY);

  private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

  private final ByteReader in;
  private final int format;

  private IndexFileReader(ByteReader in, int format) {
    this.in = in;
    this.format = format;
  }

  /** Whether a file that starts with these bytes claims to be a saved index. */
  public static boolean isIndex(byte[] start) {
    return start.length >= MAGIC.length
        && Arrays.equals(start, 0, MAGIC.length, MAGIC, 0, MAGIC.length);
  }

  /** As {@link #read(byte[])}. A file that is no index is refused before it is read whole. */
  public static IndexContents read(Path file) throws IOException {
    if (!Files.readAttributes(file, BasicFileAttributes.class).isRegularFile()) {
      throw BadInputException.damaged("is not a saved index");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, Files.size(file));
    }
  }

  /** As {@link #read(Path)}, to the end of a stream of about {@code expectedSize} bytes. */
  public static IndexContents read(InputStream in, long expectedSize) throws IOException {
    byte[] file = in.readNBytes(MAGIC.length);
    if (!isIndex(file)) {
      throw BadInputException.damaged("is not a saved index");
    }
    int length = file.length;
    for (int gained = 0; gained >= 0; length += Math.max(0, gained)) {
      if (expectedSize > LONGEST_ARRAY || length == LONGEST_ARRAY) {
        throw BadInputException.overLimit("is over the limit of 2 GiB for a saved index");
      }
      if (length == file.length) {
        file =
            Arrays.copyOf(
                file, (int) Math.min(LONGEST_ARRAY, Math.max(expectedSize + 1, 2L * length)));
      }
      // In pieces, since a file stream first fills a native buffer of the size that is asked for.
      gained = in.read(file, length, Math.min(1 << 17, file.length - length));
    }
    return read(file, length);
  }

  /**
   * Reads a whole file.
   *
   * @throws BadInputException if it is no index, is damaged, or has a newer format
   */
  public static IndexContents read(byte[] file) {
    if (!isIndex(file)) {
      throw BadInputException.damaged("is not a saved index");
    }
    return read(file, file.length);
  }

  private static IndexContents read(byte[] file, int length) {
    ByteReader in = new ByteReader(file, MAGIC.length, length);
    int format = in.fixed();
    boolean whole = in.at(length - 4).fixed() == checksum(ByteBuffer.wrap(file, 0, length - 4));
    if (format < 1 || format > FORMAT) {
      throw BadInputException.damaged(
          "is a saved index of format "
              + Integer.toUnsignedString(format)
              + ", and this Postil reads formats 1 to "
              + FORMAT
              + "; use a newer Postil, or make the index again");
    }
    if (!whole) {
      throw BadInputException.damaged(
          "the saved index is damaged: its checksum is wrong; make it again");
    }
    return new IndexFileReader(in, format).readContents();
  }

  private IndexContents readContents() {
    int release = in.number();
    boolean filtered = format > 1 && (in.number() & FILTERED) != 0;
    long fingerprint = in.fixedLong();
    List<Problem> problems = new ArrayList<>();
    for (int i = in.count(); i > 0; i--) {
      int kind = in.number();
      if (kind < 0 || kind >= PROBLEM_KINDS.size()) {
        throw ByteReader.damaged();
      }
      problems.add(Problems.of(PROBLEM_KINDS.get(kind), in.text(), in.text(), in.text()));
    }
    List<String> types = readTexts();
    List<ClassPathEntry> classPath = new ArrayList<>();
    for (int i = in.count(); i > 0; i--) {
      ClassPathEntry entry = readEntry(types);
      classPath.add(entry);
      filtered |= format == 1 && !entry.filter().isAll() && !entry.filter().isNothing();
    }
    return new IndexContents(classPath, problems, release, filtered, fingerprint);
  }

  public static int checksum(ByteBuffer bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes);
    return (int) crc.getValue();
  }

  private ClassPathEntry readEntry(List<String> types) {
    String source = in.text();
    PackageFilter filter = new PackageFilter(readTexts(), format > 1 ? readTexts() : List.of());
    int ownership = format > 1 ? in.number() : 0;
    if (ownership < 0 || ownership >= OWNERSHIPS.size()) {
      throw ByteReader.damaged();
    }
    Map<String, String> configFiles = format > 1 ? readMap() : Map.of();
    Map<String, String> main = readMap();
    Map<String, Map<String, String>> packages = new HashMap<>();
    for (int i = in.count(); i > 0; i--) {
      packages.put(in.text(), readMap());
    }
    List<Segment> segments = new ArrayList<>();
    for (int i = in.count(); i > 0; i--) {
      segments.add(readSegment(types));
    }
    return new ClassPathEntry(
        source,
        filter,
        OWNERSHIPS.get(ownership),
        new JarManifest(main, packages),
        configFiles,
        segments);
  }

  private List<String> readTexts() {
    List<String> texts = new ArrayList<>();
    for (int i = in.count(); i > 0; i--) {
      texts.add(in.text());
    }
    return texts;
  }

  private Map<String, String> readMap() {
    Map<String, String> map = new TreeMap<>();
    for (int i = in.count(); i > 0; i--) {
      map.put(in.text(), in.text());
    }
    return map;
  }

  private Segment readSegment(List<String> types) {
    int version = in.number();
    boolean hasDebugInfo = format > 1 && (in.number() & HAS_DEBUG_INFO) != 0;
    BitSet removed = format > 1 ? BitSet.valueOf(in.slice(in.count())) : new BitSet();
    int[] nameHashes = new int[in.count(4)];
    in.slice(4 * nameHashes.length).asIntBuffer().get(nameHashes);
    Map<String, BitSet> users = new HashMap<>();
    for (int i = in.count(); i > 0; i--) {
      int type = in.number();
      BitSet classes = BitSet.valueOf(in.slice(in.count()));
      if (type < 0 || type >= types.size() || classes.length() > nameHashes.length) {
        throw ByteReader.damaged();
      }
      users.put(types.get(type), classes);
    }
    return new Segment(
        version,
        hasDebugInfo,
        nameHashes,
        users,
        removed,
        new CompressedBlock(in),
        new CompressedBlock(in));
  }
}
