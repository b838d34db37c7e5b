package dev.postil.index.classfile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.postil.index.store.StoredAttributeFlags;

/** Where the attributes that Postil reads are, for one class or member. Others are stepped over. */
final class AttributeTable {
  static final int INNER_CLASSES = 1 << 10;
  static final int ENCLOSING_METHOD = 1 << 13;
  static final int RECORD = 1 << 14;
  static final int MODULE = 1 << 15;
  static final int LINE_NUMBERS = 1 << 16;
  static final int LOCAL_VARIABLES = 1 << 17;

  /**
   * In the order of their bits, which are those above and those of {@link StoredAttributeFlags}.
   */
  private static final String[] NAMES = {
    "Signature",
    "RuntimeVisibleAnnotations",
    "RuntimeInvisibleAnnotations",
    "RuntimeVisibleParameterAnnotations",
    "RuntimeInvisibleParameterAnnotations",
    "RuntimeVisibleTypeAnnotations",
    "RuntimeInvisibleTypeAnnotations",
    "AnnotationDefault",
    "Exceptions",
    "MethodParameters",
    "InnerClasses",
    "SourceFile",
    "Code",
    "EnclosingMethod",
    "Record",
    "Module",
    "LineNumberTable",
    "LocalVariableTable"
  };

  private static final byte[][] ENCODED = new byte[NAMES.length][];

  static {
    for (int i = 0; i < NAMES.length; i++) {
      ENCODED[i] = NAMES[i].getBytes(ISO_8859_1);
    }
  }

  private final ClassFileBytes in;
  private final int[] starts = new int[NAMES.length + 1];
  private int mask;

  /** For each constant, 1 more than its place in {@link #NAMES}, or 0 if not yet compared. */
  private final byte[] recognised = new byte[1 << 16];

  private int highestRecognised;

  AttributeTable(ClassFileBytes in) {
    this.in = in;
  }

  /** Forgets the constants of the class before. */
  void reset() {
    System.arraycopy(ClassFileBytes.ZEROS, 0, recognised, 0, highestRecognised + 1);
    highestRecognised = 0;
  }

  /** Reads a table, and returns the bits of the attributes in it. */
  int read() {
    int found = 0;
    for (int left = in.u2(); left > 0; left--) {
      int head = in.skip(6);
      int name = in.u2(head);
      int kind = (recognised[name] != 0 ? recognised[name] : recognise(name)) - 1;
      starts[kind] = in.skip(in.i4(head + 2));
      found |= 1 << kind;
    }
    mask = found & ~(1 << NAMES.length);
    return mask;
  }

  private int recognise(int name) {
    int length = in.u2(in.constant(name, ClassFileBytes.UTF8));
    int kind = 0;
    while (kind < NAMES.length
        && (ENCODED[kind].length != length || !in.textIs(name, ENCODED[kind]))) {
      kind++;
    }
    recognised[name] = (byte) (kind + 1);
    highestRecognised = Math.max(highestRecognised, name);
    return kind + 1;
  }

  /** If the attribute is there, moves to it and bounds reading to it. The caller moves back. */
  boolean enter(int attribute) {
    if ((mask & attribute) == 0) {
      return false;
    }
    int start = starts[Integer.numberOfTrailingZeros(attribute)];
    in.position = start;
    in.end = start + in.i4(start - 4);
    return true;
  }
}
