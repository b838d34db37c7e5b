package dev.postil.index.classpath;

import dev.postil.index.archive.Archive;
import dev.postil.index.archive.ArchiveEntry;
import dev.postil.index.textfile.JarManifest;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The folder, in an archive or on disk, where package names start.
 *
 * @param prefix the folder in the archive where packages start, with its slash; or empty
 * @param classes the class files under the prefix, those of all releases included
 * @param embeddedIndex the index that a build left here, which may be stale
 * @param searched whether classes can count that the JVM would not find by their path
 */
public record PackageRoot(
    Archive archive,
    String prefix,
    String source,
    JarManifest manifest,
    List<ArchiveEntry> classes,
    @Nullable ArchiveEntry embeddedIndex,
    boolean searched) {
  public static final String EMBEDDED_INDEX = "META-INF/postil.idx";

  private static final String VERSIONS = "META-INF/versions/";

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

  /** The internal name of the class that the JVM would look for in this entry. */
  public String expectedName(ArchiveEntry entry) {
    String name = entry.name();
    int start =
        versionOf(entry) > 0
            ? name.indexOf('/', prefix.length() + VERSIONS.length()) + 1
            : prefix.length();
    return name.substring(start, Math.max(start, name.length() - ".class".length()));
  }
}
