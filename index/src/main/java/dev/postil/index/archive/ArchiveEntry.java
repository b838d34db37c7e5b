package dev.postil.index.archive;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A file in an archive or a folder.
 *
 * @param name its path from the root, with forward slashes
 * @param renamed whether the archive spells that name in a way under which the JVM would not find
 *     it
 * @param size its length as declared, which may be a lie; unknown in a folder
 * @param offset where its local header starts in a zip file
 * @param file where it is in a folder
 */
public record ArchiveEntry(
    String name,
    boolean renamed,
    long size,
    int crc,
    long offset,
    long packedSize,
    int method,
    @Nullable Path file)
    implements Comparable<ArchiveEntry> {
  static final int STORED = 0;
  static final int DEFLATED = 8;
  static final int ENCRYPTED = -1;
  static final int OVERLAPPING = -2;

  static ArchiveEntry ofFile(String name, Path file) {
    return new ArchiveEntry(name, false, 0, 0, 0, 0, STORED, file);
  }

  /** Undoes what careless packers do to names: backslashes, and a leading {@code ./} or slash. */
  static ArchiveEntry inZip(
      String stored, long size, int crc, long offset, long packedSize, int method) {
    String name = stored.indexOf('\\') < 0 ? stored : stored.replace('\\', '/');
    int start = 0;
    while (name.startsWith("/", start) || name.startsWith("./", start)) {
      start = name.indexOf('/', start) + 1;
    }
    name = name.substring(start);
    return new ArchiveEntry(
        name, !name.equals(stored), size, crc, offset, packedSize, method, null);
  }

  ArchiveEntry with(String otherName, long otherPackedSize, int otherMethod) {
    return new ArchiveEntry(
        otherName, renamed, size, crc, offset, otherPackedSize, otherMethod, file);
  }

  /** By name. */
  @Override
  public int compareTo(ArchiveEntry other) {
    return name.compareTo(other.name);
  }

  /** Folders, and the resource forks that macOS saves under the name of the real file. */
  public static boolean isJunk(String name) {
    return name.isEmpty()
        || name.endsWith("/")
        || name.startsWith("__MACOSX/")
        || name.startsWith("._", name.lastIndexOf('/') + 1);
  }
}
