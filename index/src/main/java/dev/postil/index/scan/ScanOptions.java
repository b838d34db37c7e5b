package dev.postil.index.scan;

import dev.postil.index.store.PackageFilter;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * How to scan.
 *
 * @param release the release to read multi-release jars for, or 0 to keep all their versions
 * @param allMembers false to leave out code and the members that have no annotation
 * @param progress takes the classes read and the classes found so far
 */
public record ScanOptions(
    PackageFilter filter,
    int release,
    int threads,
    boolean allMembers,
    @Nullable BiConsumer<Long, Long> progress) {
  /** The last folder of {@code META-INF/versions} to read. Java 8 reads none. */
  int newestVersion() {
    return release == 0 ? Integer.MAX_VALUE : release < 9 ? 0 : release;
  }
}
