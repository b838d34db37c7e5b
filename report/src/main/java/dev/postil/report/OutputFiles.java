package dev.postil.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;

/** Files that the user names for Postil to write. */
public final class OutputFiles {
  private static final String SAVED_INDEX = "\u0089POSTIL\n";

  /** How a baseline, a summary, SARIF, GitLab's report and the page start. */
  private static final Pattern EARLIER_OUTPUT =
      Pattern.compile(
          "(?s).*# Postil baseline|## Postil: |\\{.*/sarif-2|\\[ ]|\\[\\s*\\{\\s*\"description\" : |<!DOCTYPE.* Postil</title>");

  private OutputFiles() {}

  /** Guards against {@code -o *.jar}, which would overwrite the first jar. */
  private static boolean holdsClasses(Path file) {
    return hasExtension(file, "jar|war|ear|jmod|zip|class") || isZip(file);
  }

  private static boolean hasExtension(Path file, String choices) {
    return file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(" + choices + ")");
  }

  private static boolean isZip(Path file) {
    try {
      new ZipFile(file.toFile()).close();
      return true;
    } catch (IOException notAZip) {
      return false;
    }
  }

  /** The start of a file, with a character for each byte. */
  private static String startOf(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(1024), ISO_8859_1);
    } catch (IOException unreadable) {
      return "";
    }
  }

  /**
   * Refuses to write a report over anything that a check reads.
   *
   * @param inputs the files and folders that were named
   */
  public static void refuseInput(String option, Path output, List<Path> inputs) {
    refuse(option, output, inputs, false);
  }

  /** As {@link #refuseInput}, for an index, which may replace the one that it is made from. */
  public static void refuseInputOfIndex(String option, Path output, List<Path> inputs) {
    refuse(option, output, inputs, true);
  }

  private static void refuse(String option, Path output, List<Path> inputs, boolean isIndex) {
    if (!Files.isRegularFile(output)) {
      return;
    }
    String start = startOf(output);
    String what;
    if (start.startsWith(SAVED_INDEX)) {
      if (isIndex) {
        return;
      }
      what = "a saved index";
    } else if (holdsClasses(output)) {
      what = "an archive or a class file";
    } else if (inputs.stream().anyMatch(input -> isSame(input, output))) {
      what = "an input";
    } else if (EARLIER_OUTPUT.matcher(start).lookingAt()) {
      return;
    } else if (hasExtension(output, "java|kt|kts|groovy|gradle|properties|ya?ml|xml")) {
      what = "a source or configuration file";
    } else if (!start.isEmpty()
        && !hasExtension(output, "sarif|idx")
        && inputs.stream().anyMatch(input -> real(output).startsWith(real(input)))) {
      what = "a file of an input folder";
    } else {
      return;
    }
    throw new ReportException(
        "%s: %s is %s, and would be overwritten; name the file to write"
            .formatted(option, output, what));
  }

  /** Whether two paths lead to one file, which need not exist. */
  public static boolean isSame(Path one, Path other) {
    try {
      return real(one).equals(real(other)) || Files.isSameFile(one, other);
    } catch (IOException absent) {
      return false;
    }
  }

  /** The absolute path, with links followed as far as it exists. */
  public static Path real(Path file) {
    Path absolute = file.toAbsolutePath();
    try {
      return absolute.toRealPath();
    } catch (IOException absent) {
      Path folder = absolute.getParent();
      return folder == null
          ? absolute
          : real(folder).resolve(folder.relativize(absolute)).normalize();
    }
  }

  /** Writes UTF-8, and makes the file's folder if need be. A failure leaves the old file whole. */
  public static void write(Path file, String text) {
    try {
      boolean isDevice =
          file.startsWith("/dev/stdout")
              || file.startsWith("/dev/stderr")
              || file.startsWith("/dev/fd");
      if (isDevice || (Files.exists(file) && !Files.isRegularFile(file))) {
        Files.write(file, text.getBytes(UTF_8));
      } else {
        replace(real(file), text.getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new ReportException("cannot write " + file + ": " + reason(e));
    }
  }

  private static void replace(Path file, byte[] bytes) throws IOException {
    Path draft =
        file.resolveSibling(".postil-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
    Files.createDirectories(file.resolveSibling(".").normalize());
    if (Files.exists(file) && !Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString());
    }
    try {
      Files.write(draft, bytes, CREATE_NEW, WRITE, SYNC);
      if (Files.exists(file)
          && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
      }
      Files.move(draft, file, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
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
