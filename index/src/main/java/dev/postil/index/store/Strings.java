package dev.postil.index.store;

import org.jspecify.annotations.Nullable;

/**
 * The strings of a segment. Those with an even number stand before its records. Those with an odd
 * one, which few queries read, have a block of their own.
 */
final class Strings {
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Table(byte[] bytes, int[] starts) {
    Table(Cursor in) {
      this(in.bytes, in.skipBlocks(in.count()));
    }
  }

  private record TypeName(int number, String name) {}

  /** The last annotation types asked for. Threads may race, since each entry is immutable. */
  private final @Nullable TypeName[] typeNames = new TypeName[32];

  private final Table common;
  private final Block rareBlock;
  private volatile @Nullable Table rare;

  /** Moves {@code in} past the common strings. */
  Strings(Cursor in, Block rare) {
    this.common = new Table(in);
    this.rareBlock = rare;
  }

  static int number(int place, boolean rare) {
    return rare ? 2 * place + 1 : 2 * place + 2;
  }

  static boolean isRare(int number) {
    return (number & 1) != 0;
  }

  /** Where a string is in its table, from 0. */
  static int place(int number) {
    return (number - 1) >> 1;
  }

  String get(int number) {
    return at(number).text();
  }

  /** A cursor in front of the length of a string, or of a part of a record that is kept as one. */
  Cursor at(int number) {
    Table table = isRare(number) ? rare() : common;
    if (number < 1 || place(number) >= table.starts().length) {
      throw Cursor.damaged();
    }
    return new Cursor(table.bytes(), table.starts()[place(number)], table.bytes().length, this);
  }

  /** The name of the type that a descriptor spells. */
  String typeName(int number) {
    int slot = place(number) & (typeNames.length - 1);
    TypeName known = typeNames[slot];
    if (known == null || known.number() != number) {
      known = new TypeName(number, Descriptors.typeName(get(number)));
      typeNames[slot] = known;
    }
    return known.name();
  }

  private Table rare() {
    Table known = rare;
    if (known == null) {
      known = new Table(new Cursor(rareBlock.content()));
      rare = known;
    }
    return known;
  }
}
