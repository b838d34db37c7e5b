package dev.postil.index.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;

/**
 * The classes of a zip file that lie outside the packages being scanned. Most are never needed, so
 * they do not become objects: only a hash of each name and its position in the directory are kept.
 */
public final class ExcludedClassEntries {

  private final byte[][] wanted;
  private final CRC32 crc = new CRC32();
  private int[] hashes = new int[64];
  private long[] positions = new long[64];
  private int size;

  /** Skips the entries that start with none of these {@link #prefixes}. */
  ExcludedClassEntries(byte[][] wanted) {
    this.wanted = wanted;
  }

  /**
   * Encodes the folders of some packages, such as {@code com/acme/}, with what else is always
   * listed.
   */
  public static byte[][] prefixes(List<String> folders) {
    List<String> all = new ArrayList<>(folders);
    all.add("module-info");
    byte[][] encoded = new byte[all.size()][];
    for (int i = 0; i < encoded.length; i++) {
      encoded[i] = all.get(i).getBytes(UTF_8);
    }
    return encoded;
  }

  /** The hash under which an entry of this name is kept. */
  public static int hash(String entryName) {
    CRC32 crc = new CRC32();
    crc.update(entryName.getBytes(UTF_8));
    return (int) crc.getValue();
  }

  public int size() {
    return size;
  }

  public int hash(int index) {
    return hashes[index];
  }

  long position(int index) {
    return positions[index];
  }

  /**
   * Steps over the central directory header at {@code at} if its entry need not be listed, and
   * remembers it if it is a class. Classes whose names do not start as packages do, such as those
   * in {@code META-INF/}, are always listed.
   *
   * <p>This runs for every entry of every jar in a cold JVM, so it reads the bytes itself and calls
   * little.
   *
   * @param limit where the buffered part of the directory ends
   * @return the length of the header; 0 if it is to be read in the ordinary way
   */
  int skip(byte[] bytes, int at, int limit, long position) {
    int name = at + 46;
    if (name >= limit
        || bytes[at] != 'P'
        || bytes[at + 1] != 'K'
        || bytes[at + 2] != 1
        || bytes[at + 3] != 2) {
      return 0;
    }
    int end = name + ((bytes[at + 28] & 0xFF) | (bytes[at + 29] & 0xFF) << 8);
    int next =
        end
            + ((bytes[at + 30] & 0xFF) | (bytes[at + 31] & 0xFF) << 8)
            + ((bytes[at + 32] & 0xFF) | (bytes[at + 33] & 0xFF) << 8);
    if (next > limit || end == name) {
      return 0;
    }
    int last = bytes[end - 1] == '/' ? end - 2 : end - 1;
    boolean isClass =
        last - name > 5 && bytes[last] == 's' && bytes[last - 4] == 'c' && bytes[last - 5] == '.';
    if (!isClass) {
      return isListedResource(bytes, name, end) ? 0 : next - at;
    }
    if (bytes[name] < 'a' || isWanted(bytes, name, end)) {
      return 0;
    }
    if (size == hashes.length) {
      grow();
    }
    crc.reset();
    crc.update(bytes, name, last + 1 - name);
    hashes[size] = (int) crc.getValue();
    positions[size++] = position;
    return next - at;
  }

  /**
   * Only the manifest, an embedded index and Maven's coordinates are read, and all are in {@code
   * META-INF}.
   */
  private static boolean isListedResource(byte[] bytes, int name, int end) {
    int last = bytes[end - 1] | 0x20;
    return (bytes[name] | 0x20) == 'm'
        && (last == 'f'
            || last == 'x'
            || (last == 's' && end - name > 15 && bytes[end - 12] == 'm'));
  }

  private boolean isWanted(byte[] bytes, int name, int end) {
    for (byte[] prefix : wanted) {
      // Packages start alike, so the comparison runs backwards.
      int at = prefix.length <= end - name ? prefix.length - 1 : -2;
      while (at >= 0 && bytes[name + at] == prefix[at]) {
        at--;
      }
      if (at == -1) {
        return true;
      }
    }
    return false;
  }

  private void grow() {
    hashes = Arrays.copyOf(hashes, size * 4);
    positions = Arrays.copyOf(positions, size * 4);
  }
}
