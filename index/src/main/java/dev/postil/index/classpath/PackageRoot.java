package dev.postil.index.classpath;

import dev.postil.index.archive.Archive;
import dev.postil.index.archive.ArchiveEntry;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The folder, in an archive or on disk, where package names start.
 *
 * @param prefix that folder in the archive, with its slash; or empty
 * @param classes the listed class files under the prefix, those of all releases included
 * @param input what led to it
 */
public record PackageRoot(
    ArchiveListing listing,
    String prefix,
    String source,
    List<ArchiveEntry> classes,
    boolean own,
    InputPath input) {
  public static final String EMBEDDED_INDEX = "META-INF/postil.idx";
  private static final String VERSIONS = "META-INF/versions/";

  public Archive archive() {
    return listing.archive();
  }

  /** Whether classes can count that the JVM would not find by their path. */
  public boolean searched() {
    return input.isSearched();
  }

  /** The index that a build left here, which may be stale. */
  public @Nullable ArchiveEntry embeddedIndex() {
    ArchiveEntry index = listing.resource(prefix + EMBEDDED_INDEX);
    // Spring Boot moves an application's classes, but leaves its META-INF at the top.
    return index != null ? index : listing.resource(EMBEDDED_INDEX);
  }

  /**
   * The release of a class under {@code META-INF/versions}; 0 for any other; -1 if it is malformed.
   */
  public int versionOf(ArchiveEntry entry) {
    String name = entry.name();
    if (!name.startsWith(VERSIONS, prefix.length())) {
      return 0;
    }
    int start = prefix.length() + VERSIONS.length();
    int end = name.indexOf('/', start);
    try {
      int version =
          end < 0 || name.charAt(start) < '1' ? -1 : Integer.parseInt(name, start, end, 10);
      return version < 8 ? -1 : version;
    } catch (NumberFormatException notARelease) {
      return -1;
    }
  }

  /** The name that a loader knows an entry by: without the prefix, or the folder of its release. */
  String nameInRelease(ArchiveEntry entry) {
    return entry.name().substring(startOfName(entry));
  }

  /** The internal name of the class that the JVM would look for in this entry. */
  public String expectedName(ArchiveEntry entry) {
    int start = startOfName(entry);
    return entry
        .name()
        .substring(start, Math.max(start, entry.name().length() - ".class".length()));
  }

  private int startOfName(ArchiveEntry entry) {
    return versionOf(entry) > 0
        ? entry.name().indexOf('/', prefix.length() + VERSIONS.length()) + 1
        : prefix.length();
  }
}
