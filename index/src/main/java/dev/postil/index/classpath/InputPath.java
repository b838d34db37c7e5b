package dev.postil.index.classpath;

import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A file or folder to read.
 *
 * @param name what users see
 */
public record InputPath(Path path, String name, Origin origin) {
  /** Who asked for an input, which decides how much is made of it. */
  public enum Origin {
    /** A person named it. All that is in it counts, and it must be readable. */
    NAMED,
    /** It is a part of a class path string, where build tools also put what is no jar. */
    LISTED,
    /** The JVM has it on a class path. Only what the JVM would load from it counts. */
    LOADED
  }

  public static InputPath of(Path path) {
    return of(path, Origin.NAMED);
  }

  static InputPath of(Path path, Origin origin) {
    boolean local = path.getFileSystem().equals(FileSystems.getDefault());
    String name = local ? path.toString() : path.toUri().toString();
    return new InputPath(path, name.isEmpty() ? "." : name, origin);
  }

  static InputPath asTheJvmReads(Path path) {
    return of(path, Origin.LOADED);
  }

  /**
   * The same input as a build tool means it: a folder is one of classes, and a file may be no jar.
   */
  public InputPath asClassPathEntry() {
    return new InputPath(
        path,
        name,
        Files.isDirectory(path) ? Origin.LOADED : origin == Origin.NAMED ? Origin.LISTED : origin);
  }

  /** Whether jars and classes count wherever they lie in it. */
  boolean isSearched() {
    return origin != Origin.LOADED;
  }
}
