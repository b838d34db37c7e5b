package dev.postil.index.store;

/**
 * One bit for each attribute that a stored class or member can have. They are stored in this order.
 */
public final class StoredAttributeFlags {
  public static final int SIGNATURE = 1;
  public static final int VISIBLE = 1 << 1;
  public static final int INVISIBLE = 1 << 2;
  public static final int VISIBLE_PARAMETERS = 1 << 3;
  public static final int INVISIBLE_PARAMETERS = 1 << 4;
  public static final int VISIBLE_TYPES = 1 << 5;
  public static final int INVISIBLE_TYPES = 1 << 6;
  public static final int DEFAULT = 1 << 7;
  public static final int EXCEPTIONS = 1 << 8;
  public static final int PARAMETER_FLAGS = 1 << 9;

  public static final int PARAMETER_ANNOTATIONS = VISIBLE_PARAMETERS | INVISIBLE_PARAMETERS;
  public static final int TYPE_ANNOTATIONS = VISIBLE_TYPES | INVISIBLE_TYPES;
  public static final int ANNOTATIONS =
      VISIBLE | INVISIBLE | PARAMETER_ANNOTATIONS | TYPE_ANNOTATIONS;

  /** No attribute: marks annotations in a class file so old that the JVM ignores them. */
  public static final int BEFORE_JAVA_5 = 1 << 10;

  public static final int SOURCE_FILE = 1 << 11;

  /** A method's first line, and whether it has a {@code LocalVariableTable}. */
  public static final int CODE = 1 << 12;

  public static final int PARAMETER_NAMES = 1 << 13;

  static final int DEBUG_INFO = SOURCE_FILE | CODE | PARAMETER_NAMES;

  /** The attributes that are stored as one number. The others start with a count. */
  static final int SINGLE_NUMBERS = SIGNATURE | SOURCE_FILE | CODE;

  private StoredAttributeFlags() {}

  /** Whether reflection reads this annotation attribute, among those of the mask. */
  static boolean isVisible(int part, int mask) {
    return (part & (VISIBLE | VISIBLE_PARAMETERS | VISIBLE_TYPES)) != 0
        && (mask & BEFORE_JAVA_5) == 0;
  }
}
