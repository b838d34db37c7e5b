package dev.postil.index.scan;

import dev.postil.index.store.ClassPathEntry;
import dev.postil.index.store.Segment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes one class path entry of a jar that is met both in a saved index and again elsewhere.
 *
 * <p>The name alone does not tell, since the index of each module may hold a {@code
 * target/classes}. One must also have all the classes of the other; a package filter leaves fewer.
 */
final class DuplicateEntries {
  private DuplicateEntries() {}

  static List<ClassPathEntry> merge(List<ClassPathEntry> classPath) {
    List<ClassPathEntry> merged = new ArrayList<>();
    Map<String, List<Integer>> bySource = new HashMap<>();
    for (ClassPathEntry pathEntry : classPath) {
      List<Integer> sameName = bySource.getOrDefault(pathEntry.source(), new ArrayList<>());
      bySource.put(pathEntry.source(), sameName);
      if (!mergeIntoOneOf(sameName, pathEntry, merged)) {
        sameName.add(merged.size());
        merged.add(pathEntry);
      }
    }
    return merged;
  }

  private static boolean mergeIntoOneOf(
      List<Integer> sameName, ClassPathEntry later, List<ClassPathEntry> merged) {
    for (int index : sameName) {
      ClassPathEntry earlier = merged.get(index);
      // What a filtered index keeps of a jar yields to the whole jar, which may be newer.
      boolean laterWins = later.filter().isAll() && !earlier.filter().isAll();
      ClassPathEntry both = laterWins ? join(later, earlier) : join(earlier, later);
      if (both != null) {
        merged.set(index, both);
        return true;
      }
    }
    return false;
  }

  /** Null unless one has all the classes of the other. */
  private static @Nullable ClassPathEntry join(ClassPathEntry winner, ClassPathEntry other) {
    Set<Integer> kept = nameHashes(winner);
    Set<Integer> offered = nameHashes(other);
    List<Segment> segments = new ArrayList<>(winner.segments());
    if (!kept.containsAll(offered)) {
      if (!offered.containsAll(kept)) {
        return null;
      }
      segments.addAll(other.segments());
    }
    return new ClassPathEntry(
        winner.source(), winner.filter().or(other.filter()), winner.manifest(), segments);
  }

  private static Set<Integer> nameHashes(ClassPathEntry pathEntry) {
    Set<Integer> hashes = new HashSet<>();
    for (Segment segment : pathEntry.segments()) {
      for (int ordinal = 0; ordinal < segment.size(); ordinal++) {
        hashes.add(segment.nameHash(ordinal));
      }
    }
    return hashes;
  }
}
