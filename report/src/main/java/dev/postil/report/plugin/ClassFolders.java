package dev.postil.report.plugin;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A compiler's output folders. */
public final class ClassFolders {
  /** Where a folder or a jar has its index. */
  public static final String INDEX = "META-INF/postil.idx";

  private ClassFolders() {}

  public static boolean hasClass(Path folder) {
    return hasClass(folder, file -> true);
  }

  /** Whether a folder has a source file that must give a class. */
  static boolean hasSource(File folder) {
    return hasFile(
        folder.toPath(),
        file -> file.toString().matches("(?s).*(?<!-info)\\.(java|kt|groovy|scala)"));
  }

  /** Whether a class file in or below a folder, which need not exist, meets a condition. */
  public static boolean hasClass(Path folder, Predicate<Path> condition) {
    return hasFile(folder, file -> file.toString().endsWith(".class") && condition.test(file));
  }

  private static boolean hasFile(Path folder, Predicate<Path> condition) {
    if (!Files.isDirectory(folder)) {
      return false;
    }
    try (Stream<Path> files = Files.walk(folder.toRealPath())) {
      return files.anyMatch(condition);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
