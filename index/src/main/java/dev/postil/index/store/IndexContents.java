package dev.postil.index.store;

import dev.postil.index.Problem;
import java.util.List;

/**
 * All that a scan read, in class path order.
 *
 * @param release the release that multi-release jars were read for; 0 if all versions were kept
 * @param fingerprint of the entries that an embedded index stands for; otherwise 0
 */
public record IndexContents(
    List<ClassPathEntry> classPath, List<Problem> problems, int release, long fingerprint) {}
