package dev.postil.index.store;

import dev.postil.index.fault.BadInput;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads what {@link Bytes} wrote. Running off the end is {@link BadInput}. */
final class Cursor {
  private static final int[] NO_STRINGS = {};

  final byte[] bytes;
  int position;
  private final int end;
  private final int[] strings;

  Cursor(byte[] bytes, int position, int end) {
    this(bytes, position, end, NO_STRINGS);
  }

  /** A cursor in a segment whose strings start at the given offsets. */
  Cursor(byte[] bytes, int position, int end, int[] strings) {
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
    int count = number();
    if (count < 0 || count > end - position) {
      throw damaged();
    }
    return count;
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

  String text() {
    int length = number();
    return ModifiedUtf8.decode(bytes, skip(length), length);
  }

  /** The string of the segment that has this number, counted from 1. */
  String string(int id) {
    if (id < 1 || id > strings.length) {
      throw damaged();
    }
    return at(strings[id - 1]).text();
  }

  String string() {
    return string(number());
  }

  @Nullable String optionalString() {
    int id = number();
    return id == 0 ? null : string(id);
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
