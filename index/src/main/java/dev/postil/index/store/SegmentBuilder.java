package dev.postil.index.store;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** Collects class records, and the strings that they share, into a {@link Segment}. */
public final class SegmentBuilder {
  private final StringTableBuilder common = new StringTableBuilder();
  private final StringTableBuilder rare = new StringTableBuilder();
  private final ByteWriter records = new ByteWriter(1 << 12);
  private int[] nameHashes = new int[16];
  private int classCount;

  /** For each annotation type of a class, the index of its string and the ordinal of the class. */
  private final ByteWriter uses = new ByteWriter(1 << 10);

  /** How much of the strings and uses belongs to classes that were added. */
  private int keptCommon;

  private int keptRare;
  private int keptUses;

  /**
   * Returns the number of a string in modified UTF-8.
   *
   * @param rarelyRead whether a search for annotations can do without it
   */
  public int string(byte[] source, int offset, int length, boolean rarelyRead) {
    return StringTable.number((rarelyRead ? rare : common).add(source, offset, length), rarelyRead);
  }

  public int string(String text) {
    byte[] encoded = ModifiedUtf8.encode(text);
    return string(encoded, 0, encoded.length, false);
  }

  /** Keeps a part of a record among the rare strings, and returns its number there. */
  public int rareBlock(ByteWriter block) {
    return string(block.array, 0, block.length, true);
  }

  public static boolean isRare(int string) {
    return StringTable.isRare(string);
  }

  /**
   * Notes that the next class has an annotation whose descriptor is this string, not a rare one.
   */
  public void annotationType(int string) {
    uses.fixed(StringTable.index(string));
    uses.fixed(classCount);
  }

  /** Adds a class, with the hash code of its binary name and the two parts of its record. */
  public void add(int nameHash, ByteWriter head, ByteWriter members) {
    records.reserve(head.length + members.length + 5);
    if (classCount == nameHashes.length) {
      nameHashes = Arrays.copyOf(nameHashes, classCount * 4);
    }
    nameHashes[classCount++] = nameHash;
    records.number(head.length + members.length);
    records.append(head);
    records.append(members);
    keptCommon = common.size();
    keptRare = rare.size();
    keptUses = uses.length;
  }

  /** Forgets what came of a class that could not be added, which may fill the heap. */
  public void dropUnfinished() {
    uses.truncate(keptUses);
    common.truncate(keptCommon);
    rare.truncate(keptRare);
  }

  /** Starts another segment in the same arrays. */
  public void clear() {
    common.clear();
    rare.clear();
    records.clear();
    uses.clear();
    classCount = 0;
    keptCommon = 0;
    keptRare = 0;
    keptUses = 0;
  }

  public boolean isEmpty() {
    return classCount == 0;
  }

  /** Returns the segment, for the classes of a multi-release version, or 0 for the base. */
  public Segment build(int version, boolean hasDebugInfo) {
    return new Segment(
        version,
        hasDebugInfo,
        Arrays.copyOf(nameHashes, classCount),
        users(),
        new BitSet(),
        common.toBlock(records),
        rare.toBlock(new ByteWriter(0)));
  }

  private Map<String, BitSet> users() {
    Map<String, BitSet> byName = new HashMap<>();
    BitSet[] byIndex = new BitSet[common.size()];
    for (ByteReader in = new ByteReader(uses.array, 0, uses.length); in.position < uses.length; ) {
      int index = in.fixed();
      if (byIndex[index] == null) {
        String name = common.typeName(index);
        byName.putIfAbsent(name, new BitSet());
        byIndex[index] = byName.get(name);
      }
      byIndex[index].set(in.fixed());
    }
    return byName;
  }
}
