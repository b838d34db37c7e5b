package dev.postil.index.store;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds where some annotation types stand in stored classes. It steps over everything else without
 * decoding it, so a search costs little more than its hits. For one thread.
 */
public final class StoredAnnotationScanner extends AttributeWalker {
  /** Takes the annotations of one class, those of each member together. */
  public interface Visitor {
    /** The annotations from here on are in this member, and no longer on the class itself. */
    void enter(StoredMember member);

    void onDeclaration(StoredAnnotation annotation);

    /** The table can leave out parameters, so its length tells which one the index means. */
    void onParameter(StoredAnnotation annotation, int index, int tableLength);

    void onType(StoredAttributes.TypeAnnotation annotation);
  }

  private static final int CACHE_SIZE = 256;

  private final Set<String> wanted;
  private final int parts;
  private final Visitor visitor;

  // The last annotation types that were met, each a string of a segment, and which are wanted.
  private final @Nullable StringTable[] cachedTables = new StringTable[CACHE_SIZE];
  private final int[] cachedStrings = new int[CACHE_SIZE];
  private final boolean[] cachedWanted = new boolean[CACHE_SIZE];

  /** Where the member starts that the visitor has still to be told of, or -1. */
  private int member;

  private int tableLength;

  /** Looks in the attributes that have these {@link StoredAttributeFlags}. */
  public StoredAnnotationScanner(Set<String> wanted, int parts, Visitor visitor) {
    this.parts = parts;
    this.wanted = wanted;
    this.visitor = visitor;
  }

  /** Visits the class's own annotations, and then those of its members in class file order. */
  public void scan(StoredClass type) {
    ByteReader in = type.atAttributes();
    member = -1;
    walk(in);
    in.skip(in.number()); // The code.
    in.number(); // The plain members.
    for (int left = in.count(); left > 0; left--) {
      member = in.position;
      in.skipNumbers(3);
      walk(in);
    }
  }

  @Override
  void onParameterTable(int length) {
    tableLength = length;
  }

  @Override
  void onAnnotation(StoredAnnotation annotation, int parameter) {
    if (parameter < 0) {
      visitor.onDeclaration(annotation);
    } else {
      visitor.onParameter(annotation, parameter, tableLength);
    }
  }

  @Override
  void onTypeAnnotation(StoredAttributes.TypeAnnotation annotation) {
    visitor.onType(annotation);
  }

  /** Before a member's first wanted annotation, this tells the visitor of the member. */
  @Override
  boolean wants(ByteReader in, int part, int type) {
    if ((part & parts) == 0) {
      return false;
    }
    int slot = (type >> 1) & (CACHE_SIZE - 1);
    if (cachedStrings[slot] != type || cachedTables[slot] != in.strings()) {
      cachedWanted[slot] = wanted.contains(in.typeName(type));
      cachedStrings[slot] = type;
      cachedTables[slot] = in.strings();
    }
    if (cachedWanted[slot] && member >= 0) {
      visitor.enter(new StoredMember(in.at(member)));
      member = -1;
    }
    return cachedWanted[slot];
  }
}
