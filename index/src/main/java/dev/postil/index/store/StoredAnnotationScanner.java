package dev.postil.index.store;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds where some annotation types stand in stored classes. It steps over everything else without
 * decoding it, so a search costs little more than its hits. For one thread.
 */
public final class StoredAnnotationScanner {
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
    scanAttributes(in);
    in.skip(in.number()); // The code.
    in.number(); // The plain members.
    for (int left = in.count(); left > 0; left--) {
      member = in.position;
      in.skipNumbers(3);
      scanAttributes(in);
    }
  }

  private void scanAttributes(ByteReader in) {
    int mask = in.number();
    for (int rest = mask & ~StoredAttributeFlags.BEFORE_JAVA_5; rest != 0; rest &= rest - 1) {
      int part = rest & -rest;
      if ((part & StoredAttributeFlags.ANNOTATIONS) == 0) {
        StoredAttributes.skipOther(in, part);
      } else if ((part & StoredAttributeFlags.TYPE_ANNOTATIONS) != 0) {
        scanTypeAnnotations(in, part, StoredAttributeFlags.isVisible(part, mask));
      } else {
        scanAnnotations(in, part, StoredAttributeFlags.isVisible(part, mask));
      }
    }
  }

  private void scanAnnotations(ByteReader in, int part, boolean visible) {
    boolean ofParameters = (part & StoredAttributeFlags.PARAMETER_ANNOTATIONS) != 0;
    int lists = ofParameters ? in.count() : 1;
    for (int index = 0; index < lists; index++) {
      for (int left = in.count(); left > 0; left--) {
        int start = in.position;
        int type = StoredAnnotation.skip(in, 0);
        if ((part & parts) != 0 && isWanted(in, type)) {
          StoredAnnotation annotation = new StoredAnnotation(in, start, type, visible);
          if (ofParameters) {
            visitor.onParameter(annotation, index, lists);
          } else {
            visitor.onDeclaration(annotation);
          }
        }
      }
    }
  }

  private void scanTypeAnnotations(ByteReader in, int part, boolean visible) {
    for (int target = in.number(); target != 0; target = in.number()) {
      int start = in.position;
      in.skipNumbers(2);
      in.skipNumbers(in.count());
      int type = StoredAnnotation.skip(in, 0);
      if ((part & parts) != 0 && isWanted(in, type)) {
        in.position = start;
        visitor.onType(StoredAttributes.readTypeAnnotation(in, target, visible));
      }
    }
  }

  /** Before a member's first wanted annotation, this tells the visitor of the member. */
  private boolean isWanted(ByteReader in, int type) {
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
