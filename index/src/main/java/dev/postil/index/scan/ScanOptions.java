package dev.postil.index.scan;

import dev.postil.index.store.PackageFilter;
import dev.postil.index.store.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * How to scan.
 *
 * @param reported the packages to report
 * @param read the packages to read; other classes are read only if an answer depends on them
 * @param ownOnly whether libraries are for look-up only
 * @param release the release to read multi-release jars for, or 0 to keep all their versions
 * @param allMembers false to leave out code and the members that have no annotation
 * @param debugInfo false to leave out source files, lines, parameter names and configuration files
 * @param progress takes the classes read and the classes found so far
 * @param observer sees each root and class file; embedded indexes are then not used
 * @param keptSources the only jars and folders to read of the paths to report; null for all
 */
public record ScanOptions(
    PackageFilter reported,
    PackageFilter read,
    boolean ownOnly,
    int release,
    int threads,
    boolean allMembers,
    boolean debugInfo,
    @Nullable BiConsumer<Long, Long> progress,
    @Nullable ScanObserver observer,
    @Nullable Set<String> keptSources) {

  /** Whether the scan reads everything that the framework rules need. */
  boolean isForChecks() {
    return allMembers && debugInfo && read.isAll();
  }

  /** The last folder of {@code META-INF/versions} to read. Java 8 reads none. */
  int newestVersion() {
    return release == 0 ? Integer.MAX_VALUE : release < 9 ? 0 : release;
  }

  /**
   * Keeps the segments up to the release {@code newest}. If the scan is for a fixed release, they
   * become base versions, so that a saved index gives them to any JDK.
   */
  List<Segment> forRelease(List<Segment> segments, int newest) {
    List<Segment> kept = new ArrayList<>();
    for (Segment segment : segments) {
      if (segment.version() <= newest) {
        kept.add(release == 0 ? segment : segment.asBase());
      }
    }
    return kept;
  }
}
