package dev.postil.index.store;

import org.jspecify.annotations.Nullable;

/**
 * The strings of a segment. Common ones have even numbers, and are stored with the classes. Those
 * that few queries read have odd numbers, and a block of their own that is seldom inflated.
 */
final class StringTable {
  /** Each string starts with its length, and ends where the next one starts. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Table(byte[] bytes, int[] starts) {
    Table(ByteReader in) {
      this(in.bytes, in.skipBlocks(in.count()));
    }
  }

  private record TypeName(int number, String name) {}

  /** The last annotation types asked for. Threads may race, since each entry is immutable. */
  private final @Nullable TypeName[] typeNames = new TypeName[32];

  /**
   * As {@link Segment#hasDebugInfo}. It is here because every reader of a record has this table.
   */
  final boolean showsDebugInfo;

  private final Table common;
  private final CompressedBlock rareBlock;
  private volatile @Nullable Table rare;

  /** Moves {@code in} past the common strings. */
  StringTable(ByteReader in, CompressedBlock rare, boolean showsDebugInfo) {
    this.showsDebugInfo = showsDebugInfo;
    this.common = new Table(in);
    this.rareBlock = rare;
  }

  static int number(int index, boolean rare) {
    return rare ? 2 * index + 1 : 2 * index + 2;
  }

  static boolean isRare(int number) {
    return (number & 1) != 0;
  }

  /** Where a string is in its table, from 0. */
  static int index(int number) {
    return (number - 1) >> 1;
  }

  int commonLimit() {
    return number(common.starts().length - 1, false);
  }

  String get(int number) {
    ByteReader text = at(number);
    return ModifiedUtf8.decode(text.bytes, text.position, text.end - text.position);
  }

  /** A reader of just one string, or of a part of a record that is kept as one. */
  ByteReader at(int number) {
    Table table = isRare(number) ? rare() : common;
    int index = index(number);
    if (number < 1 || index >= table.starts.length - 1) {
      throw ByteReader.damaged();
    }
    int start = table.starts[index];
    while (table.bytes[start] < 0) {
      start++;
    }
    return new ByteReader(table.bytes, start + 1, table.starts[index + 1], this);
  }

  /** The name of the type that a descriptor spells. */
  String typeName(int number) {
    int slot = index(number) & (typeNames.length - 1);
    TypeName known = typeNames[slot];
    if (known == null || known.number() != number) {
      ByteReader text = at(number);
      known =
          new TypeName(
              number,
              ModifiedUtf8.decodeTypeName(text.bytes, text.position, text.end - text.position));
      typeNames[slot] = known;
    }
    return known.name();
  }

  private Table rare() {
    Table known = rare;
    if (known == null) {
      known = new Table(new ByteReader(rareBlock.content()));
      rare = known;
    }
    return known;
  }
}
