package dev.postil.index.store;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** Puts classes in the order in which they are reported: by class path entry, and then by name. */
public final class ClassSorter {
  private final ClassTable table;

  /** How many classes of each entry were sorted so far. A lost update only delays the ranks. */
  private final int[] sorted;

  private final Map<Integer, Ranks> ranks = new ConcurrentHashMap<>();

  /** The reported ids of an entry in name order, and the index there of each of its classes. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Ranks(int[] ids, int[] indexes) {}

  public ClassSorter(ClassTable table) {
    this.table = table;
    this.sorted = new int[table.classPath().size()];
  }

  /** Those of these classes that are reported, in order. */
  public int[] reported(BitSet ids) {
    int[] result = new int[ids.cardinality()];
    int length = 0;
    for (int id = ids.nextSetBit(0); id >= 0; ) {
      int entry = table.entryIndex(id);
      int end = table.firstIdOfEntry(entry) + table.sizeOfEntry(entry);
      // Ranking a whole entry decodes all its names, which pays only after many queries.
      length =
          sorted[entry] < table.sizeOfEntry(entry)
              ? sortByName(ids, id, end, result, length)
              : sortByRank(ids, id, end, result, length);
      id = ids.nextSetBit(end);
    }
    return Arrays.copyOf(result, length);
  }

  /**
   * Writes the ids from {@code first} up to {@code end} at {@code start}, and returns their end.
   */
  private int sortByName(BitSet ids, int first, int end, int[] result, int start) {
    Map<String, Integer> byName = new TreeMap<>();
    for (int id = first; id >= 0 && id < end; id = ids.nextSetBit(id + 1)) {
      if (table.isReported(id)) {
        byName.put(table.name(id), id);
      }
    }
    int length = start;
    for (int id : byName.values()) {
      result[length++] = id;
    }
    sorted[table.entryIndex(first)] += byName.size();
    return length;
  }

  private int sortByRank(BitSet ids, int first, int end, int[] result, int start) {
    Ranks known = ranksOf(table.entryIndex(first));
    int base = end - known.indexes().length;
    BitSet indexes = new BitSet();
    for (int id = first; id >= 0 && id < end; id = ids.nextSetBit(id + 1)) {
      if (known.indexes()[id - base] >= 0) {
        indexes.set(known.indexes()[id - base]);
      }
    }
    int length = start;
    for (int index = indexes.nextSetBit(0); index >= 0; index = indexes.nextSetBit(index + 1)) {
      result[length++] = known.ids()[index];
    }
    return length;
  }

  private Ranks ranksOf(int entry) {
    Ranks known = ranks.get(entry);
    if (known == null) {
      int first = table.firstIdOfEntry(entry);
      int size = table.sizeOfEntry(entry);
      BitSet all = new BitSet();
      all.set(first, first + size);
      known = new Ranks(new int[size], new int[size]);
      Arrays.fill(known.indexes(), -1);
      for (int index = sortByName(all, first, first + size, known.ids(), 0) - 1;
          index >= 0;
          index--) {
        known.indexes()[known.ids()[index] - first] = index;
      }
      ranks.put(entry, known);
    }
    return known;
  }
}
