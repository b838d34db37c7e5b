package dev.postil.index.store;

import java.util.Arrays;

/** Collects strings of modified UTF-8, each once, without decoding them. */
final class StringTable {
  /** After this many collisions a string is stored again, so no input can make a scan quadratic. */
  private static final int MAX_PROBES = 16;

  private static final int FIRST_SLOT_COUNT = 1 << 12;

  private final Bytes texts = new Bytes(1 << 12);
  private int[] starts = new int[FIRST_SLOT_COUNT / 2];
  private int[] lengths = new int[FIRST_SLOT_COUNT / 2];
  private int[] hashes = new int[FIRST_SLOT_COUNT / 2];

  /** 1 more than a string's place, or 0. */
  private int[] slots = new int[FIRST_SLOT_COUNT];

  /** The slots in use. Which strings collide must not depend on what the thread read before. */
  private int slotCount = FIRST_SLOT_COUNT;

  private int size;

  int size() {
    return size;
  }

  /** Returns the place of a string, from 0. */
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
      int place = slots[slot] - 1;
      if (place < 0) {
        slots[slot] = size + 1;
        break;
      }
      if (hashes[place] == hash
          && Arrays.equals(
              texts.array,
              starts[place],
              starts[place] + lengths[place],
              source,
              offset,
              offset + length)) {
        return place;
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
    Arrays.fill(slots, 0, slotCount, 0);
    slotCount = capacity * 2;
    for (int place = 0; place < size; place++) {
      for (int probe = 0; probe < MAX_PROBES; probe++) {
        int slot = ((hashes[place] >>> 12) + probe) & (slotCount - 1);
        if (slots[slot] == 0) {
          slots[slot] = place + 1;
          break;
        }
      }
    }
  }

  String get(int place) {
    return ModifiedUtf8.decode(texts.array, starts[place], lengths[place]);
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
    Arrays.fill(slots, 0, slotCount, 0);
    slotCount = FIRST_SLOT_COUNT;
    texts.clear();
    size = 0;
  }

  /** The strings with their number in front, and then {@code rest}. */
  Block toBlock(Bytes rest) {
    Bytes count = new Bytes(5);
    count.number(size);
    Bytes all = new Bytes(count.length + texts.length + rest.length);
    all.append(count);
    all.append(texts);
    all.append(rest);
    return new Block(all.array);
  }
}
