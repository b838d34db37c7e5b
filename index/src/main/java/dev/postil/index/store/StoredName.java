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

  /** In the order of the binary names: no character lies between the dot and the slash. */
  int compare(StoredName other) {
    return Arrays.compareUnsigned(bytes, start, end, other.bytes, other.start, other.end);
  }
}
