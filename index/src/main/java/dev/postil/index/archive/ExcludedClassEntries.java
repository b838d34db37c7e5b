package dev.postil.index.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.zip.CRC32;

/**
 * The classes of a scan's zip files that lie outside the packages being scanned. Most are never
 * needed, so they do not become objects: each has a number, a hash of its name and its position in
 * its directory. The classes of one file have consecutive numbers.
 */
public final class ExcludedClassEntries {
  /** About as many classes as a library has on average. */
  private static final int CLASSES_OF_A_JAR = 256;

  private static final int CLASSES_OF_A_CHAIN = 4;

  private final byte[][] wanted;
  private final CRC32 crc = new CRC32();
  private int[] hashes;
  private int[] positions;

  /** Chains of numbers by hash; both tables hold 1 more than the number. */
  private int[] heads;

  private int[] next;
  private int size;

  /**
   * Excludes classes that none of these folders, such as {@code com/acme/}, {@linkplain
   * dev.postil.index.descriptor.PackageNames#covers covers}.
   *
   * @param files about how many zip files there will be
   */
  public ExcludedClassEntries(List<String> folders, int files) {
    wanted = new byte[folders.size() + 1][];
    for (int i = 0; i < folders.size(); i++) {
      // Without its slash, a folder also matches the class of that name.
      String folder = folders.get(i);
      wanted[i] = folder.substring(0, folder.length() - 1).getBytes(UTF_8);
    }
    wanted[folders.size()] = "module-info".getBytes(UTF_8);
    hashes = new int[Math.max(1, Math.min(files, 1 << 10)) * CLASSES_OF_A_JAR];
    positions = new int[hashes.length];
    next = new int[hashes.length];
    heads = new int[Integer.highestOneBit(hashes.length / CLASSES_OF_A_CHAIN)];
  }

  /** Sets the numbers of the entries that may have this name. Another may have the same hash. */
  public void find(String entryName, BitSet numbers) {
    crc.reset();
    crc.update(entryName.getBytes(UTF_8));
    int hash = (int) crc.getValue();
    for (int each = heads[hash & (heads.length - 1)] - 1; each >= 0; each = next[each] - 1) {
      if (hashes[each] == hash) {
        numbers.set(each);
      }
    }
  }

  int size() {
    return size;
  }

  int position(int number) {
    return positions[number];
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
   * @param position where the header is in its directory
   * @return the length of the header; 0 if it is to be read in the ordinary way
   */
  int skip(byte[] bytes, int at, int limit, int position) {
    int name = at + 46;
    if (name >= limit
        || bytes[at] != 'P'
        || bytes[at + 1] != 'K'
        || bytes[at + 2] != 1
        || bytes[at + 3] != 2) {
      return 0;
    }
    int end = name + ((bytes[at + 28] & 0xFF) | (bytes[at + 29] & 0xFF) << 8);
    int after =
        end
            + ((bytes[at + 30] & 0xFF) | (bytes[at + 31] & 0xFF) << 8)
            + ((bytes[at + 32] & 0xFF) | (bytes[at + 33] & 0xFF) << 8);
    if (after > limit || end == name) {
      return 0;
    }
    int last = bytes[end - 1] == '/' ? end - 2 : end - 1;
    boolean isClass =
        last - name > 5 && bytes[last] == 's' && bytes[last - 4] == 'c' && bytes[last - 5] == '.';
    if (!isClass) {
      return isListedResource(bytes, name, end) ? 0 : after - at;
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
    positions[size] = position;
    link(size++);
    return after - at;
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
      while (at >= 0
          && (bytes[name + at] == prefix[at] || (bytes[name + at] == '$' && prefix[at] == '/'))) {
        at--;
      }
      if (at == -1) {
        return true;
      }
    }
    return false;
  }

  private void link(int number) {
    int chain = hashes[number] & (heads.length - 1);
    next[number] = heads[chain];
    heads[chain] = number + 1;
  }

  /** Chains are made anew only once they are long, since that touches every class. */
  private void grow() {
    int[] moreHashes = Arrays.copyOf(hashes, size * 2);
    positions = Arrays.copyOf(positions, size * 2);
    next = Arrays.copyOf(next, size * 2);
    hashes = moreHashes; // Last, so that running out of memory leaves the tables whole.
    if (size / heads.length > 2 * CLASSES_OF_A_CHAIN) {
      heads = new int[Integer.highestOneBit(size)];
      for (int number = 0; number < size; number++) {
        link(number);
      }
    }
  }
}
