package dev.postil.index.classfile;

import dev.postil.index.store.ByteWriter;
import java.util.Arrays;

/**
 * Queues the fields of a stored class or member while its class file is read, and then encodes them
 * as bytes. A field is a plain number, or the index of a constant whose value is to be copied.
 *
 * <p>Encoding in one loop, rather than wherever something is read, leaves the JIT one copy of that
 * code to compile instead of dozens. On two cores it would otherwise take a third of the scan.
 */
final class StoredClassEncoder {
  private static final int CONSTANT = 1 << 31;
  private static final int ANNOTATION_TYPE = 1 << 30;
  private static final int RARELY_READ = 1 << 29;

  private final ClassFileBytes in;
  private int[] items = new int[1 << 12];
  private int length;

  StoredClassEncoder(ClassFileBytes in) {
    this.in = in;
  }

  int length() {
    return length;
  }

  /** Forgets all from {@code newLength} on. */
  void truncate(int newLength) {
    length = newLength;
  }

  /** Adds a number that is not negative. */
  void number(int value) {
    if (length == items.length) {
      grow();
    }
    items[length++] = value;
  }

  /** Adds a constant, which must have this tag. */
  void constant(int index, int tag) {
    in.constant(index, tag);
    number(CONSTANT | index);
  }

  void string(int index) {
    constant(index, ClassFileBytes.UTF8);
  }

  /** Adds a string, and says whether a search for annotations can do without it. */
  void string(int index, boolean rarelyRead) {
    in.constant(index, ClassFileBytes.UTF8);
    number(CONSTANT | (rarelyRead ? RARELY_READ : 0) | index);
  }

  /** Adds the name of a class constant, or 0 for the index 0. */
  void optionalClass(int index) {
    if (index == 0) {
      number(0);
    } else {
      string(in.nameOf(index));
    }
  }

  void annotationType(int index) {
    string(index);
    items[length - 1] |= ANNOTATION_TYPE;
  }

  private void grow() {
    items = Arrays.copyOf(items, length * 2);
  }

  /**
   * Encodes and removes the queued fields, into {@code out}, and tells the segment of the
   * annotation types in it.
   */
  void moveTo(ByteWriter out) {
    for (int i = 0; i < length; i++) {
      int item = items[i];
      int index = item & 0xFFFF;
      int tag = item < 0 ? in.tag(index) : 0;
      if (tag == ClassFileBytes.LONG || tag == ClassFileBytes.DOUBLE) {
        out.bytes(in.bytes, in.constant(index, tag), 8);
        continue;
      }
      int number =
          tag == 0
              ? item
              : tag == ClassFileBytes.UTF8
                  ? in.string(index, (item & RARELY_READ) != 0)
                  : in.i4(in.constant(index, tag));
      out.number(number);
      if (item < 0 && (item & ANNOTATION_TYPE) != 0 && in.isFirstUseAsType(index)) {
        in.segment().annotationType(number);
      }
    }
    length = 0;
  }
}
