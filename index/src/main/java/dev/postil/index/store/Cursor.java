package dev.postil.index.store;

import static java.util.Objects.requireNonNull;

import dev.postil.index.fault.BadInput;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads what {@link Bytes} wrote. Running off the end is {@link BadInput}. */
final class Cursor {

  final byte[] bytes;
  int position;
  private final int end;
  private final @Nullable Strings strings;

  Cursor(byte[] bytes) {
    this(bytes, 0, bytes.length);
  }

  Cursor(byte[] bytes, int position, int end) {
    this(bytes, position, end, null);
  }

  Cursor(byte[] bytes, int position, int end, @Nullable Strings strings) {
    this.bytes = bytes;
    this.position = position;
    this.end = end;
    this.strings = strings;
  }

  static BadInput damaged() {
    return BadInput.damaged("the saved index is damaged; make it again");
  }

  /** Another cursor on the same bytes. This one does not move, so threads may share it. */
  Cursor at(int start) {
    return new Cursor(bytes, start, end, strings);
  }

  /** Another cursor on the same bytes, for reading the records of a segment. */
  Cursor with(Strings segmentStrings) {
    return new Cursor(bytes, position, end, segmentStrings);
  }

  int number() {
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
  int count() {
    return count(1);
  }

  /** A number of things that follow, each of at least this many bytes. */
  int count(int bytesEach) {
    int count = number();
    if (count < 0 || (long) count * bytesEach > end - position) {
      throw damaged();
    }
    return count;
  }

  void skipNumbers(int count) {
    for (int left = count; left > 0; left--) {
      number();
    }
  }

  int fixed() {
    int at = skip(4);
    return bytes[at] << 24
        | (bytes[at + 1] & 0xFF) << 16
        | (bytes[at + 2] & 0xFF) << 8
        | (bytes[at + 3] & 0xFF);
  }

  long fixedLong() {
    return (long) fixed() << 32 | (fixed() & 0xFFFFFFFFL);
  }

  /** Steps over bytes, and returns where they start. */
  int skip(int count) {
    if (count < 0 || count > end - position) {
      throw damaged();
    }
    position += count;
    return position - count;
  }

  /** Steps over blocks that each have their length in front, and returns where they start. */
  int[] skipBlocks(int count) {
    int[] starts = new int[count];
    for (int i = 0; i < count; i++) {
      starts[i] = position;
      skip(number());
    }
    return starts;
  }

  String text() {
    int length = number();
    return ModifiedUtf8.decode(bytes, skip(length), length);
  }

  /** The string of the segment that has this number. */
  String string(int number) {
    return requireNonNull(strings).get(number);
  }

  /** A cursor on the bytes of the string with this number, and no further. */
  Cursor in(int number) {
    Cursor block = requireNonNull(strings).at(number);
    int start = block.skip(block.number());
    return new Cursor(block.bytes, start, block.position, strings);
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

  /** An internal name, as a binary name. */
  String className() {
    return string().replace('/', '.');
  }

  @Nullable String optionalClassName() {
    String name = optionalString();
    return name == null ? null : name.replace('/', '.');
  }

  List<String> classNames() {
    String[] names = new String[count()];
    for (int i = 0; i < names.length; i++) {
      names[i] = className();
    }
    return List.of(names);
  }
}
