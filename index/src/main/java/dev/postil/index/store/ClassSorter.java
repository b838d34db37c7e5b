package dev.postil.index.store;

import java.util.Arrays;
import java.util.BitSet;

/** Puts classes in the order in which they are reported: by class path entry, and then by name. */
public final class ClassSorter {
  private record Named(StoredName name, int id) implements Comparable<Named> {
    @Override
    public int compareTo(Named other) {
      return name.compare(other.name);
    }
  }

  private ClassSorter() {}

  /** Those of these classes that are reported, in order. */
  public static int[] reported(ClassTable table, BitSet ids) {
    Named[] named = new Named[ids.cardinality()];
    int length = 0;
    for (int id = ids.nextSetBit(0); id >= 0; ) {
      int end = table.firstIdOfEntry(table.entryIndex(id) + 1);
      int start = length;
      for (; id >= 0 && id < end; id = ids.nextSetBit(id + 1)) {
        if (table.isReported(id)) {
          named[length++] = new Named(table.storedName(id), id);
        }
      }
      Arrays.sort(named, start, length);
    }
    int[] sorted = new int[length];
    for (int i = 0; i < length; i++) {
      sorted[i] = named[i].id();
    }
    return sorted;
  }
}
