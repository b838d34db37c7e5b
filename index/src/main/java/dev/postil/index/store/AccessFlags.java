package dev.postil.index.store;

/** The access flags that {@link java.lang.reflect.Modifier} does not publish (JVMS 4.1, 4.7.24). */
public final class AccessFlags {
  public static final int BRIDGE = 0x40;
  public static final int VARARGS = 0x80;
  public static final int SYNTHETIC = 0x1000;
  public static final int ANNOTATION = 0x2000;
  public static final int ENUM = 0x4000;

  private AccessFlags() {}
}
