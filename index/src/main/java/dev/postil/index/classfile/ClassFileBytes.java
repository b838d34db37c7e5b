package dev.postil.index.classfile;

import static java.util.Objects.requireNonNull;

import dev.postil.index.error.BadInputException;
import dev.postil.index.store.ModifiedUtf8;
import dev.postil.index.store.SegmentBuilder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of one class file, with a read position and access to the constant pool (JVMS 4.4).
 * Reads are bounds-checked, strings are not decoded, and one instance serves many classes.
 */
final class ClassFileBytes {
  static final int UTF8 = 1;
  static final int INTEGER = 3;
  static final int FLOAT = 4;
  static final int LONG = 5;
  static final int DOUBLE = 6;
  static final int CLASS = 7;
  static final int STRING = 8;
  static final int METHOD = 10;
  static final int INTERFACE_METHOD = 11;
  static final int NAME_AND_TYPE = 12;
  static final int MODULE = 19;

  /** The length of each kind of constant, tag included; 0 for a tag that has none or is unknown. */
  private static final byte[] LENGTHS = {
    0, 0, 0, 5, 5, 9, 9, 3, 3, 5, 5, 5, 5, 0, 0, 4, 3, 5, 5, 3, 3
  };

  /**
   * Tables are cleared by copying zeros. {@link Arrays#fill} is a slow loop until the optimising
   * compiler gets to it, and costs that compiler time in every caller.
   */
  static final byte[] ZEROS = new byte[1 << 16];

  byte[] bytes = {};
  int position;

  /** Reads may not pass this: the end of the file, or of the attribute being read. */
  int end;

  private int count;

  /** For any index, the constant's tag or 0. */
  private final byte[] tags = new byte[1 << 16];

  private int[] offsets = new int[1024];
  private int[] stringIds = new int[1024];
  private int[] noStringIds = new int[1024];
  private int[] usedAsTypeIn = new int[1024];
  private int classesOpened;
  private boolean namesLookup;
  private @Nullable SegmentBuilder segment;

  /** Reads up to the end of the constant pool. Any class file version will do. */
  void open(byte[] file, int length) {
    bytes = file;
    position = 0;
    end = length;
    if (length < 10 || i4() != 0xCAFEBABE) {
      throw BadInputException.damaged(length == 0 ? "is empty" : "is not a class file");
    }
    position = 8;
    System.arraycopy(ZEROS, 0, tags, 0, count);
    count = u2();
    if (count >= offsets.length) {
      offsets = new int[count * 2];
      stringIds = new int[count * 2];
      noStringIds = new int[count * 2];
      usedAsTypeIn = new int[count * 2];
    }
    System.arraycopy(noStringIds, 0, stringIds, 0, count);
    classesOpened++;
    namesLookup = false;
    position = walkPool(file, length - 3);
  }

  private int walkPool(byte[] file, int lastStart) {
    int[] starts = offsets;
    int at = position;
    for (int index = 1; index < count; index++) {
      if (at > lastStart) {
        throw cutShort();
      }
      starts[index] = at;
      byte tag = file[at];
      tags[index] = tag;
      if (tag == UTF8) {
        int length = (file[at + 1] & 0xFF) << 8 | (file[at + 2] & 0xFF);
        at += 3 + length;
        // Only a hint: the lengths of getAnnotation and its like, and where their "An" is.
        if ((length == 13 || (length >= 19 && length <= 21) || length == 28) && at <= end) {
          int capital = at - length + (length == 19 ? 2 : length < 21 ? 3 : 11);
          namesLookup |= file[capital] == 'A' && file[capital + 1] == 'n';
        }
      } else if (tag > 0 && tag < LENGTHS.length && LENGTHS[tag] != 0) {
        at += LENGTHS[tag];
        if (tag == LONG || tag == DOUBLE) {
          index++;
        }
      } else {
        throw BadInputException.damaged(
            "constant " + index + " has the unknown tag " + (tag & 0xFF));
      }
    }
    return at;
  }

  /** One more than the highest index of a constant. */
  int constantCount() {
    return count;
  }

  int majorVersion() {
    return u2(6);
  }

  /** Sets where strings go. Call it once for a class, before any string is copied. */
  void copyInto(SegmentBuilder target) {
    segment = target;
  }

  SegmentBuilder segment() {
    return requireNonNull(segment);
  }

  /** False if the code cannot be calling {@code getAnnotation} or its like. */
  boolean namesLookup() {
    return namesLookup;
  }

  /** Steps over bytes, and returns where they start. */
  int skip(int length) {
    if (length < 0 || length > end - position) {
      throw cutShort();
    }
    position += length;
    return position - length;
  }

  int u1() {
    return bytes[skip(1)] & 0xFF;
  }

  int u2() {
    return u2(skip(2));
  }

  int i4() {
    return i4(skip(4));
  }

  int u2(int at) {
    return (bytes[at] & 0xFF) << 8 | (bytes[at + 1] & 0xFF);
  }

  int i4(int at) {
    return u2(at) << 16 | u2(at + 2);
  }

  /** The tag of a constant, or 0 if there is none at that index. */
  int tag(int index) {
    return tags[index];
  }

  /** Where the contents of a constant start. */
  int constant(int index, int tag) {
    if (tags[index] != tag) {
      throw BadInputException.damaged("constant " + index + " is missing or of the wrong kind");
    }
    return offsets[index] + 1;
  }

  /** The index of the text that a class constant names. */
  int nameOf(int classIndex) {
    return u2(constant(classIndex, CLASS));
  }

  String text(int index) {
    int at = constant(index, UTF8);
    return ModifiedUtf8.decode(bytes, at + 2, u2(at));
  }

  /** The hash code that a class's internal name has with dots for slashes. */
  int binaryNameHash(int index) {
    int at = constant(index, UTF8);
    return ModifiedUtf8.nameHash(bytes, at + 2, u2(at));
  }

  boolean textIs(int index, byte[] expected) {
    int at = constant(index, UTF8);
    return u2(at) == expected.length
        && Arrays.equals(bytes, at + 2, at + 2 + expected.length, expected, 0, expected.length);
  }

  /** Tells whether this is the first call for a constant of this class. */
  boolean isFirstUseAsType(int index) {
    boolean first = usedAsTypeIn[index] != classesOpened;
    usedAsTypeIn[index] = classesOpened;
    return first;
  }

  /** Copies a text into the segment, and returns its number there. */
  int string(int index) {
    return string(index, false);
  }

  /** As {@link #string(int)}. One that is rarely read may get the number that it has already. */
  int string(int index, boolean rarelyRead) {
    int at = constant(index, UTF8);
    int id = stringIds[index];
    if (id == 0 || (!rarelyRead && SegmentBuilder.isRare(id))) {
      id = segment().string(bytes, at + 2, u2(at), rarelyRead);
      stringIds[index] = id;
    }
    return id;
  }

  private static BadInputException cutShort() {
    return BadInputException.damaged("is cut short, or a length in it is wrong");
  }
}
