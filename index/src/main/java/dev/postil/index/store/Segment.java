package dev.postil.index.store;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A few hundred stored classes from one class path entry: the unit of parallel work and of storage.
 *
 * <p>Which classes it has and which annotations they use is known without touching the records, so
 * a query inflates and decodes only what it needs.
 */
public final class Segment {
  private final int version;
  private final boolean hasDebugInfo;
  private final int[] nameHashes;
  private final Map<String, BitSet> users;
  private final BitSet removed;
  private final CompressedBlock main;
  private final CompressedBlock rareStrings;
  private volatile @Nullable ByteReader reader;

  /** Where each class starts in the main block. It is set before {@link #reader}. */
  private volatile int[] starts = {};

  /**
   * Makes a segment of the classes in {@code main}.
   *
   * @param removed which of those classes, by their position there, do not belong to it
   */
  public Segment(
      int version,
      boolean hasDebugInfo,
      int[] nameHashes,
      Map<String, BitSet> users,
      BitSet removed,
      CompressedBlock main,
      CompressedBlock rareStrings) {
    this.version = version;
    this.hasDebugInfo = hasDebugInfo;
    this.nameHashes = nameHashes;
    this.users = users;
    this.removed = removed;
    this.main = main;
    this.rareStrings = rareStrings;
  }

  /** The release from which a multi-release jar uses these classes; 0 for the base. */
  public int version() {
    return version;
  }

  /** Whether source files, lines and parameter names were kept where the class files have them. */
  public boolean hasDebugInfo() {
    return hasDebugInfo;
  }

  /** The same classes, for every release. */
  public Segment asBase() {
    return version == 0
        ? this
        : new Segment(0, hasDebugInfo, nameHashes, users, removed, main, rareStrings);
  }

  /** The same classes, as if source files, lines and parameter names had not been kept. */
  public Segment withoutDebugInfo() {
    return new Segment(version, false, nameHashes, users, removed, main, rareStrings);
  }

  /** A segment of only these classes. It shares the blocks, so nothing is encoded again. */
  public Segment retain(BitSet ordinals) {
    if (ordinals.cardinality() == size()) {
      return this;
    }
    int[] keptHashes = new int[ordinals.cardinality()];
    int[] newOrdinals = new int[size()];
    BitSet allRemoved = (BitSet) removed.clone();
    for (int ordinal = 0, kept = 0, position = -1; ordinal < size(); ordinal++) {
      position = removed.nextClearBit(position + 1);
      if (ordinals.get(ordinal)) {
        newOrdinals[ordinal] = kept;
        keptHashes[kept++] = nameHashes[ordinal];
      } else {
        allRemoved.set(position);
      }
    }
    Map<String, BitSet> keptUsers = new HashMap<>();
    for (Map.Entry<String, BitSet> type : users.entrySet()) {
      BitSet before = type.getValue();
      if (before.intersects(ordinals)) {
        BitSet after = new BitSet();
        for (int each = before.nextSetBit(0); each >= 0; each = before.nextSetBit(each + 1)) {
          if (ordinals.get(each)) {
            after.set(newOrdinals[each]);
          }
        }
        keptUsers.put(type.getKey(), after);
      }
    }
    return new Segment(version, hasDebugInfo, keptHashes, keptUsers, allRemoved, main, rareStrings);
  }

  public int size() {
    return nameHashes.length;
  }

  /** The {@code hashCode} of a class's binary name. */
  public int nameHash(int ordinal) {
    return nameHashes[ordinal];
  }

  /** For each annotation type, the classes that have it anywhere. Do not modify. */
  public Map<String, BitSet> users() {
    return users;
  }

  public String name(int ordinal) {
    String name = readerAt(ordinal).className();
    if (name.hashCode() != nameHashes[ordinal]) {
      throw ByteReader.damaged();
    }
    return name;
  }

  StoredName storedName(int ordinal) {
    ByteReader in = readerAt(ordinal);
    return in.name(in.number());
  }

  /** More than the number of any of its common strings. */
  public int stringLimit() {
    return requireNonNull(readerAt(0).strings()).commonLimit();
  }

  public StoredClass stored(int ordinal) {
    return new StoredClass(readerAt(ordinal));
  }

  ByteReader readerAt(int ordinal) {
    ByteReader known = reader;
    ByteReader in = (known != null ? known : locateClasses()).at(starts[ordinal]);
    in.number(); // The length.
    return in;
  }

  private ByteReader locateClasses() {
    ByteReader in = new ByteReader(main.content());
    StringTable strings = new StringTable(in, rareStrings, hasDebugInfo);
    int[] all = in.skipBlocks(size() + removed.cardinality());
    for (int ordinal = 0, position = -1; ordinal < size(); ordinal++) {
      position = removed.nextClearBit(position + 1);
      all[ordinal] = all[position];
    }
    starts = all;
    ByteReader located = in.with(strings);
    reader = located;
    return located;
  }

  public BitSet removed() {
    return removed;
  }

  /** The common strings and the stored classes. */
  public CompressedBlock main() {
    return main;
  }

  public CompressedBlock rareStrings() {
    return rareStrings;
  }
}
