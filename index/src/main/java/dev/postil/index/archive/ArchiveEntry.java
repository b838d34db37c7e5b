package dev.postil.index.archive;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A file in an archive or a folder.
 *
 * @param name its path from the root, with forward slashes
 * @param size its length as declared, which may be a lie; unknown in a folder
 * @param offset where its local header starts in a zip file
 * @param file where it is in a folder
 */
public record ArchiveEntry(
    String name,
    long size,
    int crc,
    long offset,
    long packedSize,
    int method,
    @Nullable Path file) {
  static final int STORED = 0;
  static final int DEFLATED = 8;
  static final int ENCRYPTED = -1;
  static final int OVERLAPPING = -2;

  static ArchiveEntry ofFile(String name, Path file) {
    return new ArchiveEntry(name, 0, 0, 0, 0, STORED, file);
  }

  /** Undoes what careless packers do to names: backslashes, and a leading {@code ./} or slash. */
  static String normalize(String stored) {
    String name = stored.replace('\\', '/');
    int start = 0;
    while (name.startsWith("/", start) || name.startsWith("./", start)) {
      start = name.indexOf('/', start) + 1;
    }
    return name.substring(start);
  }

  /** Folders, and the resource forks that macOS saves under the name of the real file. */
  public static boolean isJunk(String name) {
    return name.isEmpty()
        || name.endsWith("/")
        || name.startsWith("__MACOSX/")
        || name.startsWith("._", name.lastIndexOf('/') + 1);
  }
}
