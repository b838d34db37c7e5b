package dev.postil.index.store;

import dev.postil.index.fault.BadInput;
import dev.postil.index.fault.Fault;
import dev.postil.index.text.JarManifest;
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
public final class IndexReader {
  static final byte[] MAGIC = {(byte) 0x89, 'P', 'O', 'S', 'T', 'I', 'L', '\n'};
  static final int FORMAT = 1;

  /** In the order of their stored numbers. */
  static final List<Fault.Kind> FAULT_KINDS =
      List.of(Fault.Kind.DAMAGED, Fault.Kind.OVER_LIMIT, Fault.Kind.UNREADABLE, Fault.Kind.SKIPPED);

  private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

  private IndexReader() {}

  /** Whether a file that starts with these bytes claims to be a saved index. */
  public static boolean isIndex(byte[] start) {
    return start.length >= MAGIC.length
        && Arrays.equals(start, 0, MAGIC.length, MAGIC, 0, MAGIC.length);
  }

  /** As {@link #read(byte[])}. A file that is no index is refused before it is read whole. */
  public static Catalog read(Path file) throws IOException {
    if (!Files.readAttributes(file, BasicFileAttributes.class).isRegularFile()) {
      throw BadInput.damaged("is not a saved index");
    }
    try (SeekableByteChannel channel = Files.newByteChannel(file)) {
      if (!isIndex(readUpTo(channel, MAGIC.length))) {
        throw BadInput.damaged("is not a saved index");
      }
      if (channel.size() > LONGEST_ARRAY) {
        throw BadInput.overLimit("is over the limit of 2 GiB for a saved index");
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
   * @throws BadInput if it is no index, is damaged, or has a newer format
   */
  public static Catalog read(byte[] file) {
    if (!isIndex(file)) {
      throw BadInput.damaged("is not a saved index");
    }
    Cursor in = new Cursor(file, MAGIC.length, file.length);
    int format = in.fixed();
    boolean whole = in.at(file.length - 4).fixed() == checksum(file, file.length - 4);
    if (format != FORMAT) {
      throw BadInput.damaged(
          "is a saved index of format "
              + Integer.toUnsignedString(format)
              + ", and this Postil reads format "
              + FORMAT
              + "; use a newer Postil, or make the index again");
    }
    if (!whole) {
      throw BadInput.damaged("the saved index is damaged: its checksum is wrong; make it again");
    }
    int release = in.number();
    long fingerprint = in.fixedLong();
    List<Fault> faults = new ArrayList<>();
    for (int i = in.count(); i > 0; i--) {
      int kind = in.number();
      if (kind < 0 || kind >= FAULT_KINDS.size()) {
        throw Cursor.damaged();
      }
      faults.add(new Fault(FAULT_KINDS.get(kind), in.text(), in.text(), in.text()));
    }
    String[] types = new String[in.count()];
    for (int i = 0; i < types.length; i++) {
      types[i] = in.text();
    }
    List<Place> places = new ArrayList<>();
    for (int i = in.count(); i > 0; i--) {
      places.add(readPlace(in, types));
    }
    return new Catalog(places, faults, release, fingerprint);
  }

  static int checksum(byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }

  private static Place readPlace(Cursor in, String[] types) {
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
    return new Place(source, new Scope(prefixes), new JarManifest(main, packages), segments);
  }

  private static Map<String, String> readSection(Cursor in) {
    Map<String, String> section = new HashMap<>();
    for (int i = in.count(); i > 0; i--) {
      section.put(in.text(), in.text());
    }
    return section;
  }

  private static Segment readSegment(Cursor in, String[] types) {
    int version = in.number();
    int[] nameHashes = new int[in.count(4)];
    ByteBuffer.wrap(in.bytes, in.skip(4 * nameHashes.length), 4 * nameHashes.length)
        .asIntBuffer()
        .get(nameHashes);
    Map<String, BitSet> users = new LinkedHashMap<>();
    for (int i = in.count(); i > 0; i--) {
      int type = in.number();
      BitSet classes = bits(in);
      if (type < 0 || type >= types.length || classes.length() > nameHashes.length) {
        throw Cursor.damaged();
      }
      users.put(types[type], classes);
    }
    return new Segment(version, nameHashes, users, new Block(in), new Block(in));
  }

  private static BitSet bits(Cursor in) {
    int length = in.count();
    int start = in.skip(length);
    long[] words = new long[(length + 7) / 8];
    for (int i = 0; i < length; i++) {
      words[i >> 3] |= (in.bytes[start + i] & 0xFFL) << (8 * (i & 7));
    }
    return BitSet.valueOf(words);
  }
}
