package dev.postil.index.store;

import dev.postil.index.fault.BadInput;
import java.util.BitSet;
import java.util.Map;
import java.util.Set;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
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
  private byte[] data;
  private int inflatedLength;
  private volatile @Nullable Contents contents;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Contents(Cursor cursor, int[] records) {}

  /** The data is deflated unless {@code inflatedLength} is -1. */
  Segment(
      int version, int[] nameHashes, Map<String, BitSet> users, byte[] data, int inflatedLength) {
    this.version = version;
    this.nameHashes = nameHashes;
    this.users = users;
    this.data = data;
    this.inflatedLength = inflatedLength;
  }

  /** The release from which a multi-release jar uses these classes; 0 for the base. */
  public int version() {
    return version;
  }

  /** The same classes, for every release. */
  public synchronized Segment asBase() {
    return version == 0 ? this : new Segment(0, nameHashes, users, data, inflatedLength);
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
    String name = cursor(ordinal).className();
    if (name.hashCode() != nameHashes[ordinal]) {
      throw Cursor.damaged();
    }
    return name;
  }

  public ClassRecord record(int ordinal) {
    return new ClassRecord(cursor(ordinal));
  }

  private Cursor cursor(int ordinal) {
    Contents known = contents;
    if (known == null) {
      known = locateContents();
      contents = known;
    }
    return known.cursor().at(known.records()[ordinal]);
  }

  private Contents locateContents() {
    byte[] bytes = inflated();
    Cursor in = new Cursor(bytes, 0, bytes.length);
    int[] strings = new int[in.count()];
    for (int i = 0; i < strings.length; i++) {
      strings[i] = in.position;
      in.skip(in.number());
    }
    int[] records = new int[size()];
    for (int i = 0; i < records.length; i++) {
      records[i] = in.skip(in.number());
    }
    return new Contents(new Cursor(bytes, 0, bytes.length, strings), records);
  }

  synchronized byte[] inflated() {
    if (inflatedLength >= 0) {
      data = inflate(data, inflatedLength);
      inflatedLength = -1;
    }
    return data;
  }

  private static byte[] inflate(byte[] deflated, int length) {
    Inflater inflater = new Inflater(true);
    try {
      byte[] bytes = new byte[length];
      inflater.setInput(deflated);
      if (inflater.inflate(bytes) != length) {
        throw Cursor.damaged();
      }
      return bytes;
    } catch (DataFormatException e) {
      throw Cursor.damaged();
    } catch (OutOfMemoryError e) {
      throw BadInput.overLimit("the saved index does not fit in the heap; raise -Xmx");
    } finally {
      inflater.end();
    }
  }
}
