package dev.postil.report;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.ZipFile;

/** Files that the user names for Postil to write. */
public final class OutputFiles {
  private OutputFiles() {}

  /** Guards against {@code -o *.jar}, which would overwrite the first jar. */
  public static boolean holdsClasses(Path file) {
    return Files.isRegularFile(file)
        && (file.toString()
                .toLowerCase(Locale.ROOT)
                .matches("(?s).*\\.(jar|war|ear|jmod|zip|class)")
            || isZip(file));
  }

  private static boolean isZip(Path file) {
    try {
      new ZipFile(file.toFile()).close();
      return true;
    } catch (IOException notAZip) {
      return false;
    }
  }

  /** Writes UTF-8, and makes the file's folder if need be. */
  public static void write(Path file, String text) {
    try {
      Path folder = file.toAbsolutePath().getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Files.writeString(file, text);
    } catch (IOException e) {
      throw new ReportException("cannot write " + file + ": " + reason(e));
    }
  }

  /** Why a file could not be used, without its name, which is all that some exceptions give. */
  public static String reason(Exception failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is no folder";
    }
    return String.valueOf(
        failure instanceof FileSystemException file && file.getReason() != null
            ? file.getReason()
            : failure.getMessage());
  }
}
