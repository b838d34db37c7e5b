package dev.postil.index.store;

import static java.util.Objects.requireNonNull;

import dev.postil.index.error.BadInputException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads what {@link ByteWriter} wrote. Running off the end is {@link BadInputException}. */
public final class ByteReader {

  final byte[] bytes;
  int position;
  final int end;
  private final @Nullable StringTable strings;

  ByteReader(byte[] bytes) {
    this(bytes, 0, bytes.length);
  }

  public ByteReader(byte[] bytes, int position, int end) {
    this(bytes, position, end, null);
  }

  ByteReader(byte[] bytes, int position, int end, @Nullable StringTable strings) {
    this.bytes = bytes;
    this.position = position;
    this.end = end;
    this.strings = strings;
  }

  public static BadInputException damaged() {
    return BadInputException.damaged("the saved index is damaged; make it again");
  }

  /** Another reader of the same bytes. This one does not move, so threads may share it. */
  public ByteReader at(int start) {
    return new ByteReader(bytes, start, end, strings);
  }

  /** Another reader of the same bytes, for reading the records of a segment. */
  ByteReader with(StringTable segmentStrings) {
    return new ByteReader(bytes, position, end, segmentStrings);
  }

  public int number() {
    int value = 0;
    for (int shift = 0; shift < 32 && position < end; shift += 7) {
      int next = bytes[position++];
      value |= (next & 0x7F) << shift;
      if (next >= 0) {
        return value;
      }
    }
    throw damaged();
  }

  /** A number of things that follow, each of at least one byte. */
  public int count() {
    return count(1);
  }

  /** A number of things that follow, each of at least this many bytes. */
  public int count(int bytesEach) {
    int count = number();
    if (count < 0 || (long) count * bytesEach > end - position) {
      throw damaged();
    }
    return count;
  }

  void skipNumbers(int count) {
    int at = position;
    for (int left = count; left > 0; at++) {
      if (at >= end) {
        throw damaged();
      }
      left -= ~bytes[at] >>> 31; // The last byte of a number is not negative.
    }
    position = at;
  }

  public int fixed() {
    int at = skip(4);
    return bytes[at] << 24
        | (bytes[at + 1] & 0xFF) << 16
        | (bytes[at + 2] & 0xFF) << 8
        | (bytes[at + 3] & 0xFF);
  }

  public long fixedLong() {
    return (long) fixed() << 32 | (fixed() & 0xFFFFFFFFL);
  }

  /** Steps over bytes, and returns where they start. */
  public int skip(int count) {
    if (count < 0 || count > end - position) {
      throw damaged();
    }
    position += count;
    return position - count;
  }

  /** Reads bytes, without a copy. */
  public ByteBuffer slice(int count) {
    return ByteBuffer.wrap(bytes, skip(count), count);
  }

  /**
   * Steps over blocks that each have their length in front. Returns where each starts, and then
   * where the last ends.
   */
  int[] skipBlocks(int count) {
    int[] starts = new int[count + 1];
    for (int i = 0; i < count; i++) {
      starts[i] = position;
      // A segment has thousands of strings, and nearly all have a length of one byte.
      int length = position < end ? bytes[position] : -1;
      if (length >= 0 && length < end - position) {
        position += 1 + length;
      } else {
        skip(number());
      }
    }
    starts[count] = position;
    return starts;
  }

  public String text() {
    int length = number();
    return ModifiedUtf8.decode(bytes, skip(length), length);
  }

  /** The string of the segment that has this number. */
  String string(int number) {
    return requireNonNull(strings).get(number);
  }

  /** A reader of the bytes of the string with this number, and no further. */
  ByteReader in(int number) {
    return requireNonNull(strings).at(number);
  }

  @Nullable StringTable strings() {
    return strings;
  }

  boolean startsWith(char ascii) {
    return position < end && bytes[position] == ascii;
  }

  boolean hasMore() {
    return position < end;
  }

  /** The type whose descriptor is the string with this number. */
  String typeName(int number) {
    return requireNonNull(strings).typeName(number);
  }

  String string() {
    return string(number());
  }

  @Nullable String optionalString() {
    int number = number();
    return number == 0 ? null : string(number);
  }

  StoredName name(int number) {
    ByteReader text = in(number);
    return new StoredName(text.bytes, text.position, text.end - text.position);
  }

  /** An internal name, as a binary name. */
  String className(int number) {
    return name(number).binaryName();
  }

  String className() {
    return className(number());
  }

  /** A count, and then that many numbers. */
  List<Integer> numbers() {
    int count = count();
    if (count == 0) {
      return List.of();
    }
    List<Integer> numbers = new ArrayList<>(count);
    for (int i = count; i > 0; i--) {
      numbers.add(number());
    }
    return numbers;
  }

  List<String> classNames() {
    String[] names = new String[count()];
    for (int i = 0; i < names.length; i++) {
      names[i] = className();
    }
    return List.of(names);
  }
}
