package dev.postil.index.error;

/** Bounds on input, far above real use, so that a damaged or hostile file is refused quickly. */
public final class InputLimits {
  /** Bytes in one class file, manifest or embedded index. */
  public static final int ENTRY_BYTES = 64 << 20;

  /** Bytes in a nested archive that has to be inflated. A stored one is read in place. */
  public static final int NESTED_ARCHIVE_BYTES = 512 << 20;

  /**
   * All that is nested in one file may be this many times its size, plus {@link
   * #NESTED_ARCHIVE_BYTES}.
   */
  public static final int NESTED_GROWTH = 100;

  /** What the smallest nested archive counts for, so that their number has a bound too. */
  public static final int NESTED_ARCHIVE_MINIMUM = 64 << 10;

  /** Bytes in a file of paths. */
  public static final int ARGUMENT_FILE_BYTES = 8 << 20;

  /** Archives inside archives, and argument files that name argument files. */
  public static final int ARCHIVE_DEPTH = 8;

  /** Annotations and arrays inside an annotation. */
  public static final int ANNOTATION_DEPTH = 128;

  /** Arguments and array dimensions inside a generic type. */
  public static final int TYPE_DEPTH = 255;

  private InputLimits() {}
}
