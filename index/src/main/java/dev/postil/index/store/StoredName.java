package dev.postil.index.store;

import dev.postil.index.descriptor.JdkPackages;
import java.util.Arrays;

/**
 * A class's internal name where it lies in a segment. Sorting and linking touch every class, and
 * decoding the names would be most of that work.
 */
public final class StoredName {
  private final byte[] bytes;
  private final int start;
  private final int end;

  StoredName(byte[] bytes, int start, int length) {
    this.bytes = bytes;
    this.start = start;
    this.end = start + length;
  }

  public String binaryName() {
    return ModifiedUtf8.decodeName(bytes, start, end - start);
  }

  /** As {@link JdkPackages#mayInclude}. */
  public boolean mayBeOfTheJdk() {
    return JdkPackages.mayInclude(bytes, start, end);
  }

  /** The hash code of the binary name. */
  int hash() {
    return ModifiedUtf8.nameHash(bytes, start, end - start);
  }

  /** In the order of the binary names. A module's stored name has both dots and slashes. */
  int compare(StoredName other) {
    for (int here = start, there = other.start; ; here++, there++) {
      int same = Arrays.mismatch(bytes, here, end, other.bytes, there, other.end);
      if (same < 0) {
        return 0;
      }
      here += same;
      there += same;
      int order = dottedAt(here) - other.dottedAt(there);
      if (order != 0) {
        return order;
      }
    }
  }

  private int dottedAt(int at) {
    return at == end ? -1 : bytes[at] == '/' ? '.' : bytes[at] & 0xFF;
  }
}
