package dev.postil.index.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What it takes to name and open any file that the system allows. */
public final class LocalFiles {
  /** Stands for each byte of a name that the locale cannot decode. */
  private static final int UNDECODED = 0xFFFD;

  private LocalFiles() {}

  /**
   * Whether a path is on the system's own file system, and not in a zip file or the JDK's image.
   */
  public static boolean isLocal(Path path) {
    return path.getFileSystem().equals(FileSystems.getDefault());
  }

  /**
   * The file for {@code java.io}, which is quicker in a cold JVM. Null if it is on another file
   * system, or if its name does not decode and so might stand for another file.
   */
  public static @Nullable File asFile(Path path) {
    return isLocal(path) && path.toString().indexOf(UNDECODED) < 0 ? path.toFile() : null;
  }

  /** The names in a folder, through {@code java.io} where that can list it. */
  static List<String> namesIn(Path folder) throws IOException {
    File local = asFile(folder.toAbsolutePath());
    String[] listed = local == null ? null : local.list();
    if (listed != null) {
      return List.of(listed);
    }
    List<String> names = new ArrayList<>();
    try (DirectoryStream<Path> children = Files.newDirectoryStream(folder)) {
      for (Path child : children) {
        names.add(nameOf(child));
      }
    } catch (DirectoryIteratorException e) {
      throw e.getCause();
    }
    return names;
  }

  /** Returns the size of a file. Opening a pipe or a device could block for ever. */
  public static long requireRegular(Path file) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
    if (!attributes.isRegularFile()) {
      throw new FileSystemException(file.toString(), null, "is not a regular file");
    }
    return attributes.size();
  }

  /**
   * Names that the locale cannot decode may all come out the same. As in a zip file, they are read
   * as UTF-8, or else as Latin-1, which keeps them apart. Only a URI gives their bytes.
   */
  static String nameOf(Path file) {
    String name = file.getFileName().toString();
    if (name.indexOf(UNDECODED) < 0 || !isLocal(file)) {
      return name;
    }
    String escaped = file.toUri().toASCIIString().replaceAll(".*/(?=.)|/$", "").replace("+", "%2B");
    name = URLDecoder.decode(escaped, UTF_8);
    return name.indexOf(UNDECODED) < 0 ? name : URLDecoder.decode(escaped, ISO_8859_1);
  }
}
