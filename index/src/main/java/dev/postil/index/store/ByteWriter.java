package dev.postil.index.store;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** A growing buffer. Numbers are unsigned LEB128 unless their method says otherwise. */
public final class ByteWriter {
  private static final int MOST_KEPT = 1 << 22;

  byte[] array;
  int length;

  public ByteWriter(int capacity) {
    array = new byte[capacity];
  }

  public int length() {
    return length;
  }

  /** The bytes written so far, without a copy. */
  public ByteBuffer asBuffer() {
    return ByteBuffer.wrap(array, 0, length);
  }

  /** Forgets all from {@code newLength} on. */
  public void truncate(int newLength) {
    length = newLength;
  }

  /** Forgets all. The array is kept, unless some huge class made it grow. */
  void clear() {
    length = 0;
    array = array.length > MOST_KEPT ? new byte[0] : array;
  }

  public void number(int value) {
    reserve(5);
    int rest = value;
    while ((rest & ~0x7F) != 0) {
      array[length++] = (byte) (rest | 0x80);
      rest >>>= 7;
    }
    array[length++] = (byte) rest;
  }

  public void bytes(byte[] source, int offset, int count) {
    reserve(count);
    System.arraycopy(source, offset, array, length, count);
    length += count;
  }

  public void append(ByteWriter other) {
    bytes(other.array, 0, other.length);
  }

  /** Four bytes, big-endian. */
  public void fixed(int value) {
    reserve(4);
    for (int shift = 24; shift >= 0; shift -= 8) {
      array[length++] = (byte) (value >>> shift);
    }
  }

  public void text(String text) {
    byte[] encoded = ModifiedUtf8.encode(text);
    number(encoded.length);
    bytes(encoded, 0, encoded.length);
  }

  void reserve(int count) {
    if (count > array.length - length) {
      grow(count);
    }
  }

  private void grow(int count) {
    array = Arrays.copyOf(array, Math.max(length + count, array.length * 2));
  }
}
