package dev.postil.index.store;

import java.util.BitSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The records of a few hundred classes from one place: the unit of parallel work and of storage.
 *
 * <p>Which classes it has and which annotations they use is known without touching the records, so
 * a query inflates and decodes only what it needs.
 */
public final class Segment {
  private final int version;
  private final int[] nameHashes;
  private final Map<String, BitSet> users;
  private final Block main;
  private final Block rareStrings;
  private volatile @Nullable Contents contents;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Contents(Cursor cursor, int[] records) {}

  Segment(int version, int[] nameHashes, Map<String, BitSet> users, Block main, Block rareStrings) {
    this.version = version;
    this.nameHashes = nameHashes;
    this.users = users;
    this.main = main;
    this.rareStrings = rareStrings;
  }

  /** The release from which a multi-release jar uses these classes; 0 for the base. */
  public int version() {
    return version;
  }

  /** The same classes, for every release. */
  public Segment asBase() {
    return version == 0 ? this : new Segment(0, nameHashes, users, main, rareStrings);
  }

  public int size() {
    return nameHashes.length;
  }

  /** The {@code hashCode} of a class's binary name. */
  public int nameHash(int ordinal) {
    return nameHashes[ordinal];
  }

  /** For each annotation type, in name order, the classes that have it anywhere. Do not modify. */
  public Map<String, BitSet> users() {
    return users;
  }

  /** The classes that have any of these annotation types. */
  public BitSet usersOfAny(Set<String> annotationTypes) {
    BitSet ordinals = new BitSet();
    for (String type : annotationTypes.size() < users.size() ? annotationTypes : users.keySet()) {
      BitSet each = users.get(type);
      if (each != null && annotationTypes.contains(type)) {
        ordinals.or(each);
      }
    }
    return ordinals;
  }

  public String name(int ordinal) {
    return requireName(cursor(ordinal).className(), ordinal);
  }

  public ClassRecord record(int ordinal) {
    ClassRecord record = new ClassRecord(cursor(ordinal));
    requireName(record.name(), ordinal);
    return record;
  }

  private String requireName(String name, int ordinal) {
    if (name.hashCode() != nameHashes[ordinal]) {
      throw Cursor.damaged();
    }
    return name;
  }

  private Cursor cursor(int ordinal) {
    Contents known = contents;
    if (known == null) {
      known = locateContents();
      contents = known;
    }
    Cursor in = known.cursor().at(known.records()[ordinal]);
    in.number(); // The length.
    return in;
  }

  private Contents locateContents() {
    Cursor in = new Cursor(main.content());
    Strings strings = new Strings(in, rareStrings);
    return new Contents(in.with(strings), in.skipBlocks(size()));
  }

  /** The common strings and the records. */
  Block main() {
    return main;
  }

  Block rareStrings() {
    return rareStrings;
  }
}
