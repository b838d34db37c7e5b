package dev.postil.index.store;

import dev.postil.index.Problem;
import java.util.List;

/**
 * All that a scan read, in class path order.
 *
 * @param release the release that multi-release jars were read for; 0 if all versions were kept
 * @param filtered whether a package filter left classes unread
 * @param fingerprint of the entries that an embedded index stands for; otherwise 0
 */
public record IndexContents(
    List<ClassPathEntry> classPath,
    List<Problem> problems,
    int release,
    boolean filtered,
    long fingerprint) {

  /** Whether every class on the path was read, with its debug information. */
  public boolean holdsWholePath() {
    for (ClassPathEntry entry : classPath) {
      for (Segment segment : entry.segments()) {
        if (!segment.hasDebugInfo()) {
          return false;
        }
      }
    }
    return !filtered && problems.stream().noneMatch(Problem::isError);
  }
}
