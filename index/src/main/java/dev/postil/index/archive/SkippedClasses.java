package dev.postil.index.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;

/**
 * The classes of a zip file that lie outside the packages being scanned. Most are never needed, so
 * they do not become objects: only a hash of each name and its position in the directory are kept.
 */
public final class SkippedClasses {
  private static final byte[] CLASS = {'.', 'c', 'l', 'a', 's', 's'};

  private final byte[][] wanted;
  private final CRC32 crc = new CRC32();
  private int[] hashes = new int[64];
  private long[] positions = new long[64];
  private int size;

  /** Skips the entries that start with none of these {@link #prefixes}. */
  SkippedClasses(byte[][] wanted) {
    this.wanted = wanted;
  }

  /**
   * Encodes the folders of some packages, such as {@code com/acme/}, with what else is always
   * listed.
   */
  public static byte[][] prefixes(List<String> folders) {
    List<String> all = new ArrayList<>(folders);
    Collections.addAll(all, "module-info", "meta-inf/");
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
   * Tells whether an entry need not be listed, and remembers it if it is a class. Names that do not
   * start as packages do, such as {@code META-INF/}, are always listed.
   */
  boolean skip(byte[] bytes, int start, int length, long position) {
    if (length == 0 || bytes[start] < 'a') {
      return false;
    }
    for (byte[] prefix : wanted) {
      if (prefix.length <= length && matches(bytes, start, prefix)) {
        return false;
      }
    }
    int end = bytes[start + length - 1] == '/' ? length - 1 : length;
    if (end > CLASS.length && matches(bytes, start + end - CLASS.length, CLASS)) {
      if (size == hashes.length) {
        hashes = Arrays.copyOf(hashes, size * 4);
        positions = Arrays.copyOf(positions, size * 4);
      }
      crc.reset();
      crc.update(bytes, start, end);
      hashes[size] = (int) crc.getValue();
      positions[size++] = position;
    }
    return true;
  }

  private static boolean matches(byte[] bytes, int start, byte[] expected) {
    for (int i = 0; i < expected.length; i++) {
      if (bytes[start + i] != expected[i]) {
        return false;
      }
    }
    return true;
  }
}
