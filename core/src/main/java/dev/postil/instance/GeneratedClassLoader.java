package dev.postil.instance;

import org.jspecify.annotations.Nullable;

/** The loader of one generated class. It sees what its parent sees, and leaves nothing in it. */
public final class GeneratedClassLoader extends ClassLoader {
  private GeneratedClassLoader(@Nullable ClassLoader parent) {
    super("postil", parent);
  }

  /** Defines a class in a new child of {@code parent}. Null is the bootstrap loader. */
  @SuppressWarnings("exports") // The index has JSpecify too.
  public static Class<?> define(@Nullable ClassLoader parent, byte[] classFile) {
    return new GeneratedClassLoader(parent).defineClass(null, classFile, 0, classFile.length);
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    // Asks the JVM, which knows what the parent has resolved, however the parent delegates.
    return Class.forName(name, false, getParent());
  }
}
