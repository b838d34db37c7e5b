package dev.postil.index.store;

import org.jspecify.annotations.Nullable;

/**
 * The one reader of the layout in which a class's or a member's attributes are stored. It steps
 * over them without decoding, and tells a subclass where each part starts.
 *
 * <p>In every hook, {@code in} stands after the part, and must be left there.
 */
abstract class AttributeWalker {
  /** Moves past the attributes, and returns their {@link StoredAttributeFlags}. */
  final int walk(ByteReader in) {
    int mask = in.number();
    for (int rest = mask & ~StoredAttributeFlags.BEFORE_JAVA_5; rest != 0; rest &= rest - 1) {
      int part = rest & -rest;
      if ((part & StoredAttributeFlags.TYPE_ANNOTATIONS) != 0) {
        walkTypeAnnotations(in, part, StoredAttributeFlags.isVisible(part, mask));
      } else if ((part & StoredAttributeFlags.ANNOTATIONS) != 0) {
        walkAnnotations(in, part, StoredAttributeFlags.isVisible(part, mask));
      } else {
        int start = in.position;
        if (part == StoredAttributeFlags.DEFAULT) {
          StoredAnnotation.skipValue(in, 0, 0, references());
        } else {
          in.skipNumbers((part & StoredAttributeFlags.SINGLE_NUMBERS) != 0 ? 1 : in.count());
        }
        onOther(in, part, start);
      }
    }
    return mask;
  }

  private void walkAnnotations(ByteReader in, int part, boolean visible) {
    boolean ofParameters = (part & StoredAttributeFlags.PARAMETER_ANNOTATIONS) != 0;
    int lists = ofParameters ? in.count() : 1;
    if (ofParameters) {
      onParameterTable(lists);
    }
    for (int index = 0; index < lists; index++) {
      for (int left = in.count(); left > 0; left--) {
        int start = in.position;
        int type = StoredAnnotation.skip(in, 0, references());
        if (wants(in, part, type)) {
          onAnnotation(new StoredAnnotation(in, start, type, visible), ofParameters ? index : -1);
        }
      }
    }
  }

  private void walkTypeAnnotations(ByteReader in, int part, boolean visible) {
    for (int target = in.number() - 1; target != -1; target = in.number() - 1) {
      int index = in.number();
      int bound = in.number();
      int path = in.position;
      in.skipNumbers(in.count());
      int start = in.position;
      int type = StoredAnnotation.skip(in, 0, references());
      if (wants(in, part, type)) {
        onTypeAnnotation(
            new StoredAttributes.TypeAnnotation(
                target,
                index,
                bound,
                in.at(path).numbers(),
                new StoredAnnotation(in, start, type, visible)));
      }
    }
  }

  /** What takes the types and texts in the annotations and defaults that are stepped over. */
  StoredAnnotation.@Nullable References references() {
    return null;
  }

  /** Whether an annotation goes to a hook. {@code type} is the string number of its descriptor. */
  abstract boolean wants(ByteReader in, int part, int type);

  /** Starts a table of parameter annotations, which can be shorter than the descriptor. */
  void onParameterTable(int length) {}

  /** {@code parameter} is the index in the last table, or -1 for the declaration itself. */
  void onAnnotation(StoredAnnotation annotation, int parameter) {}

  abstract void onTypeAnnotation(StoredAttributes.TypeAnnotation annotation);

  /** Takes an attribute that holds no annotations. */
  void onOther(ByteReader in, int part, int start) {}
}
