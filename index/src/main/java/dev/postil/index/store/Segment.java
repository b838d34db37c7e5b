package dev.postil.index.store;

import java.util.BitSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A few hundred stored classes from one class path entry: the unit of parallel work and of storage.
 *
 * <p>Which classes it has and which annotations they use is known without touching the records, so
 * a query inflates and decodes only what it needs.
 */
public final class Segment {
  private final int version;
  private final int[] nameHashes;
  private final Map<String, BitSet> users;
  private final CompressedBlock main;
  private final CompressedBlock rareStrings;
  private volatile @Nullable Contents contents;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Contents(ByteReader cursor, int[] records) {}

  public Segment(
      int version,
      int[] nameHashes,
      Map<String, BitSet> users,
      CompressedBlock main,
      CompressedBlock rareStrings) {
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

  public StoredClass record(int ordinal) {
    StoredClass record = new StoredClass(cursor(ordinal));
    requireName(record.name(), ordinal);
    return record;
  }

  private String requireName(String name, int ordinal) {
    if (name.hashCode() != nameHashes[ordinal]) {
      throw ByteReader.damaged();
    }
    return name;
  }

  private ByteReader cursor(int ordinal) {
    Contents known = contents;
    if (known == null) {
      known = locateContents();
      contents = known;
    }
    ByteReader in = known.cursor().at(known.records()[ordinal]);
    in.number(); // The length.
    return in;
  }

  private Contents locateContents() {
    ByteReader in = new ByteReader(main.content());
    StringTable strings = new StringTable(in, rareStrings);
    return new Contents(in.with(strings), in.skipBlocks(size()));
  }

  /** The common strings and the stored classes. */
  public CompressedBlock main() {
    return main;
  }

  public CompressedBlock rareStrings() {
    return rareStrings;
  }
}
