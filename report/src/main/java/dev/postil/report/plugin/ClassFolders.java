package dev.postil.report.plugin;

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

  /** Whether a class file in or below a folder, which need not exist, meets a condition. */
  public static boolean hasClass(Path folder, Predicate<Path> condition) {
    if (!Files.isDirectory(folder)) {
      return false;
    }
    try (Stream<Path> files = Files.walk(folder.toRealPath())) {
      return files.anyMatch(file -> file.toString().endsWith(".class") && condition.test(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
