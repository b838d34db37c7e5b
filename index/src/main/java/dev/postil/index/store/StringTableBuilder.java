package dev.postil.index.store;

import java.util.Arrays;

/** Collects strings of modified UTF-8, each once, without decoding them. */
final class StringTableBuilder {
  /** After this many collisions a string is stored again, so no input can make a scan quadratic. */
  private static final int MAX_PROBES = 16;

  private static final int FIRST_SLOT_COUNT = 1 << 12;
  private static final int[] FREE_SLOTS = new int[FIRST_SLOT_COUNT];

  private final ByteWriter texts = new ByteWriter(1 << 12);
  private int[] starts = new int[FIRST_SLOT_COUNT / 2];
  private int[] lengths = new int[FIRST_SLOT_COUNT / 2];
  private int[] hashes = new int[FIRST_SLOT_COUNT / 2];

  /** 1 more than a string's index, or 0 for a free slot. */
  private int[] slots = new int[FIRST_SLOT_COUNT];

  /** The slots in use. Which strings collide must not depend on what the thread read before. */
  private int slotCount = FIRST_SLOT_COUNT;

  private int size;

  int size() {
    return size;
  }

  /** Returns the index of a string, from 0. */
  int add(byte[] source, int offset, int length) {
    // Room first: running out of memory must not leave half a string behind.
    texts.reserve(length + 5);
    if (size == slotCount / 2) {
      grow();
    }
    // Names differ mostly near their end, so that is where the samples lie close.
    int hash = length;
    for (int back = 1; back <= length; back += 1 + (back >> 3)) {
      hash = hash * 31 + source[offset + length - back];
    }
    hash *= 0x9E3779B9;
    for (int probe = 0; probe < MAX_PROBES; probe++) {
      int slot = ((hash >>> 12) + probe) & (slotCount - 1);
      int index = slots[slot] - 1;
      if (index < 0) {
        slots[slot] = size + 1;
        break;
      }
      if (hashes[index] == hash
          && Arrays.equals(
              texts.array,
              starts[index],
              starts[index] + lengths[index],
              source,
              offset,
              offset + length)) {
        return index;
      }
    }
    texts.number(length);
    starts[size] = texts.length;
    lengths[size] = length;
    hashes[size] = hash;
    texts.bytes(source, offset, length);
    return size++;
  }

  private void grow() {
    int capacity = size * 4;
    if (slots.length < capacity * 2) {
      starts = Arrays.copyOf(starts, capacity);
      lengths = Arrays.copyOf(lengths, capacity);
      hashes = Arrays.copyOf(hashes, capacity);
      slots = new int[capacity * 2];
    }
    freeSlots();
    slotCount = capacity * 2;
    for (int index = 0; index < size; index++) {
      for (int probe = 0; probe < MAX_PROBES; probe++) {
        int slot = ((hashes[index] >>> 12) + probe) & (slotCount - 1);
        if (slots[slot] == 0) {
          slots[slot] = index + 1;
          break;
        }
      }
    }
  }

  /** Copying is quick even in the interpreter, where most small segments are built. */
  private void freeSlots() {
    for (int slot = 0; slot < slotCount; slot += FIRST_SLOT_COUNT) {
      System.arraycopy(FREE_SLOTS, 0, slots, slot, FIRST_SLOT_COUNT);
    }
  }

  /** The name of the type that a descriptor spells. */
  String typeName(int index) {
    return ModifiedUtf8.decodeTypeName(texts.array, starts[index], lengths[index]);
  }

  /** Forgets all but the first strings, and lets go of the room that the others took. */
  void truncate(int kept) {
    if (kept < size) {
      size = kept;
      for (int slot = 0; slot < slotCount; slot++) {
        slots[slot] = slots[slot] > kept ? 0 : slots[slot];
      }
      texts.truncate(kept == 0 ? 0 : starts[kept - 1] + lengths[kept - 1]);
      texts.array = Arrays.copyOf(texts.array, texts.length);
    }
  }

  void clear() {
    freeSlots();
    slotCount = FIRST_SLOT_COUNT;
    texts.clear();
    size = 0;
  }

  /** The strings with their number in front, and then {@code rest}. */
  CompressedBlock toBlock(ByteWriter rest) {
    ByteWriter count = new ByteWriter(5);
    count.number(size);
    ByteWriter all = new ByteWriter(count.length + texts.length + rest.length);
    all.append(count);
    all.append(texts);
    all.append(rest);
    return new CompressedBlock(all.array);
  }
}
