package dev.postil.index.classpath;

import java.nio.file.FileSystems;
import java.nio.file.Path;

/**
 * A file or folder to read.
 *
 * @param name what users see
 * @param withJars whether a folder's jars count too; for the JVM they do not
 */
public record Input(Path path, String name, boolean withJars) {
  public static Input of(Path path) {
    boolean local = path.getFileSystem().equals(FileSystems.getDefault());
    return new Input(path, local ? path.toString() : path.toUri().toString(), true);
  }

  static Input asTheJvmReads(Path path) {
    return new Input(path, path.toString(), false);
  }
}
