package dev.postil.index.store;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** Collects class records, and the strings that they share, into a {@link Segment}. */
public final class SegmentBuilder {
  /** After this many collisions a string is stored again, so no input can make a scan quadratic. */
  private static final int MAX_PROBES = 16;

  private final Bytes strings = new Bytes(1 << 12);
  private final Bytes records = new Bytes(1 << 12);
  private int[] starts = new int[256];
  private int[] lengths = new int[256];
  private int[] hashes = new int[256];
  private int[] slots = new int[1024];
  private int stringCount;

  /** How many of the strings belong to classes that were added. */
  private int keptStrings;

  private int[] nameHashes = new int[16];
  private int classCount;
  private final Map<Integer, BitSet> users = new HashMap<>();

  /** Returns the number of a string in modified UTF-8, counted from 1. */
  public int string(byte[] source, int offset, int length) {
    // Room first: running out of memory must not leave half a string behind.
    strings.reserve(length + 5);
    if (stringCount + 1 == starts.length) {
      growTables();
    }
    // Names differ mostly near their end, so that is where the samples lie close.
    int hash = length;
    for (int back = 1; back <= length; back += 1 + (back >> 3)) {
      hash = hash * 31 + source[offset + length - back];
    }
    hash *= 0x9E3779B9;
    int slot = hash >>> 12;
    for (int probe = 0; probe < MAX_PROBES; probe++, slot++) {
      int id = slots[slot & (slots.length - 1)];
      if (id == 0) {
        slots[slot & (slots.length - 1)] = stringCount + 1;
        break;
      }
      if (hashes[id] == hash
          && Arrays.equals(
              strings.array,
              starts[id],
              starts[id] + lengths[id],
              source,
              offset,
              offset + length)) {
        return id;
      }
    }
    return addString(source, offset, length, hash);
  }

  public int string(String text) {
    byte[] encoded = ModifiedUtf8.encode(text);
    return string(encoded, 0, encoded.length);
  }

  private int addString(byte[] source, int offset, int length, int hash) {
    int id = ++stringCount;
    strings.number(length);
    starts[id] = strings.length;
    lengths[id] = length;
    hashes[id] = hash;
    strings.bytes(source, offset, length);
    return id;
  }

  private void growTables() {
    int capacity = starts.length * 4;
    lengths = Arrays.copyOf(lengths, capacity);
    hashes = Arrays.copyOf(hashes, capacity);
    int[] moreStarts = Arrays.copyOf(starts, capacity);
    slots = new int[capacity * 2];
    starts = moreStarts;
    for (int id = 1; id <= stringCount; id++) {
      for (int probe = 0; probe < MAX_PROBES; probe++) {
        int slot = ((hashes[id] >>> 12) + probe) & (slots.length - 1);
        if (slots[slot] == 0) {
          slots[slot] = id;
          break;
        }
      }
    }
  }

  /**
   * Adds a class.
   *
   * @param annotationTypes the strings that are descriptors of the annotations in the record
   */
  public void add(String binaryName, Bytes record, BitSet annotationTypes) {
    records.reserve(record.length + 5);
    if (classCount == nameHashes.length) {
      nameHashes = Arrays.copyOf(nameHashes, classCount * 4);
    }
    for (int id = annotationTypes.nextSetBit(0); id >= 0; id = annotationTypes.nextSetBit(id + 1)) {
      BitSet classes = users.get(id);
      if (classes == null) {
        classes = new BitSet();
        users.put(id, classes);
      }
      classes.set(classCount);
    }
    nameHashes[classCount++] = binaryName.hashCode();
    records.number(record.length);
    records.append(record);
    keptStrings = stringCount;
  }

  /** Forgets the strings of a class that could not be added, which may fill the heap. */
  public void dropUnfinished() {
    if (stringCount == keptStrings) {
      return;
    }
    stringCount = keptStrings;
    for (int slot = 0; slot < slots.length; slot++) {
      if (slots[slot] > stringCount) {
        slots[slot] = 0;
      }
    }
    strings.truncate(starts[stringCount] + lengths[stringCount]);
    strings.array = Arrays.copyOf(strings.array, strings.length);
  }

  public boolean isEmpty() {
    return classCount == 0;
  }

  /** Returns the segment, for the classes of a multi-release version, or 0 for the base. */
  public Segment build(int version) {
    Bytes count = new Bytes(5);
    count.number(stringCount);
    Bytes data = new Bytes(count.length + strings.length + records.length);
    data.append(count);
    data.append(strings);
    data.append(records);
    Map<String, BitSet> byName = new TreeMap<>();
    for (Map.Entry<Integer, BitSet> each : users.entrySet()) {
      int id = each.getKey();
      String name =
          Descriptors.typeName(ModifiedUtf8.decode(strings.array, starts[id], lengths[id]));
      BitSet same = byName.put(name, each.getValue());
      if (same != null) {
        each.getValue().or(same);
      }
    }
    return new Segment(version, Arrays.copyOf(nameHashes, classCount), byName, data.array, -1);
  }
}
