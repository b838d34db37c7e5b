package dev.postil.index.format;

import dev.postil.index.Problem;
import dev.postil.index.error.BadInputException;
import dev.postil.index.error.Problems;
import dev.postil.index.store.ByteReader;
import dev.postil.index.store.ClassPathEntry;
import dev.postil.index.store.CompressedBlock;
import dev.postil.index.store.IndexContents;
import dev.postil.index.store.PackageFilter;
import dev.postil.index.store.Segment;
import dev.postil.index.textfile.JarManifest;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;

/** Reads a saved index. Its segments stay deflated until a query needs them. */
public final class IndexFileReader {
  static final byte[] MAGIC = {(byte) 0x89, 'P', 'O', 'S', 'T', 'I', 'L', '\n'};
  static final int FORMAT = 1;

  /** In the order of their stored numbers. */
  static final List<Problem.Kind> PROBLEM_KINDS =
      List.of(
          Problem.Kind.DAMAGED,
          Problem.Kind.OVER_LIMIT,
          Problem.Kind.UNREADABLE,
          Problem.Kind.SKIPPED);

  private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

  private IndexFileReader() {}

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
    try (SeekableByteChannel channel = Files.newByteChannel(file)) {
      if (!isIndex(readUpTo(channel, MAGIC.length))) {
        throw BadInputException.damaged("is not a saved index");
      }
      if (channel.size() > LONGEST_ARRAY) {
        throw BadInputException.overLimit("is over the limit of 2 GiB for a saved index");
      }
      return read(readUpTo(channel.position(0), (int) channel.size()));
    }
  }

  /** In pieces, since a channel first fills a native buffer of the size that is asked for. */
  private static byte[] readUpTo(SeekableByteChannel channel, int length) throws IOException {
    byte[] bytes = new byte[length];
    for (int done = 0; done < length; ) {
      int gained = channel.read(ByteBuffer.wrap(bytes, done, Math.min(1 << 17, length - done)));
      if (gained < 0) {
        return Arrays.copyOf(bytes, done);
      }
      done += gained;
    }
    return bytes;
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
    ByteReader in = new ByteReader(file, MAGIC.length, file.length);
    int format = in.fixed();
    boolean whole =
        in.at(file.length - 4).fixed() == checksum(ByteBuffer.wrap(file, 0, file.length - 4));
    if (format != FORMAT) {
      throw BadInputException.damaged(
          "is a saved index of format "
              + Integer.toUnsignedString(format)
              + ", and this Postil reads format "
              + FORMAT
              + "; use a newer Postil, or make the index again");
    }
    if (!whole) {
      throw BadInputException.damaged(
          "the saved index is damaged: its checksum is wrong; make it again");
    }
    int release = in.number();
    long fingerprint = in.fixedLong();
    List<Problem> problems = new ArrayList<>();
    for (int i = in.count(); i > 0; i--) {
      int kind = in.number();
      if (kind < 0 || kind >= PROBLEM_KINDS.size()) {
        throw ByteReader.damaged();
      }
      problems.add(Problems.of(PROBLEM_KINDS.get(kind), in.text(), in.text(), in.text()));
    }
    String[] types = new String[in.count()];
    for (int i = 0; i < types.length; i++) {
      types[i] = in.text();
    }
    List<ClassPathEntry> classPath = new ArrayList<>();
    for (int i = in.count(); i > 0; i--) {
      classPath.add(readEntry(in, types));
    }
    return new IndexContents(classPath, problems, release, fingerprint);
  }

  public static int checksum(ByteBuffer bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes);
    return (int) crc.getValue();
  }

  private static ClassPathEntry readEntry(ByteReader in, String[] types) {
    String source = in.text();
    List<String> prefixes = new ArrayList<>();
    for (int i = in.count(); i > 0; i--) {
      prefixes.add(in.text());
    }
    Map<String, String> main = readSection(in);
    Map<String, Map<String, String>> packages = new HashMap<>();
    for (int i = in.count(); i > 0; i--) {
      packages.put(in.text(), readSection(in));
    }
    List<Segment> segments = new ArrayList<>();
    for (int i = in.count(); i > 0; i--) {
      segments.add(readSegment(in, types));
    }
    return new ClassPathEntry(
        source, new PackageFilter(prefixes), new JarManifest(main, packages), segments);
  }

  private static Map<String, String> readSection(ByteReader in) {
    Map<String, String> section = new HashMap<>();
    for (int i = in.count(); i > 0; i--) {
      section.put(in.text(), in.text());
    }
    return section;
  }

  private static Segment readSegment(ByteReader in, String[] types) {
    int version = in.number();
    int[] nameHashes = new int[in.count(4)];
    in.slice(4 * nameHashes.length).asIntBuffer().get(nameHashes);
    Map<String, BitSet> users = new LinkedHashMap<>();
    for (int i = in.count(); i > 0; i--) {
      int type = in.number();
      BitSet classes = BitSet.valueOf(in.slice(in.count()));
      if (type < 0 || type >= types.length || classes.length() > nameHashes.length) {
        throw ByteReader.damaged();
      }
      users.put(types[type], classes);
    }
    return new Segment(
        version, nameHashes, users, new CompressedBlock(in), new CompressedBlock(in));
  }
}
