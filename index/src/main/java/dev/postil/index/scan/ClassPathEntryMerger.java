package dev.postil.index.scan;

import dev.postil.index.store.ApplicationOrLibrary;
import dev.postil.index.store.ClassPathEntry;
import dev.postil.index.store.Segment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Merges the class path entries that stand for the same jar, as when it is in a saved index and is
 * also named directly.
 *
 * <p>Two entries are the same if they have the same name, and one has all the classes of the other.
 * The name is not enough, since every module's index may have a {@code target/classes}. The classes
 * need not be equal, since a package filter may have left some out.
 */
final class ClassPathEntryMerger {
  private final List<ClassPathEntry> merged = new ArrayList<>();

  /** The class names of merged entries, by index, once they have been compared. */
  private final Map<Integer, Set<String>> names = new HashMap<>();

  private ClassPathEntryMerger() {}

  static List<ClassPathEntry> merge(List<ClassPathEntry> classPath) {
    ClassPathEntryMerger merger = new ClassPathEntryMerger();
    Map<String, List<Integer>> bySource = new HashMap<>();
    for (ClassPathEntry entry : classPath) {
      List<Integer> sameSource =
          bySource.computeIfAbsent(entry.source(), source -> new ArrayList<>());
      if (sameSource.isEmpty() || !merger.mergeIntoOneOf(sameSource, entry)) {
        sameSource.add(merger.merged.size());
        merger.merged.add(entry);
      }
    }
    return merger.merged;
  }

  private boolean mergeIntoOneOf(List<Integer> sameSource, ClassPathEntry later) {
    Set<String> laterNames = later.classNames();
    for (int index : sameSource) {
      ClassPathEntry earlier = merged.get(index);
      Set<String> earlierNames = names.computeIfAbsent(index, each -> earlier.classNames());
      boolean earlierHasAll = earlierNames.containsAll(laterNames);
      boolean laterHasAll = laterNames.containsAll(earlierNames);
      if (earlierHasAll || laterHasAll) {
        // Prefer the whole jar to the part that a filtered index kept, which may be stale.
        boolean laterWins = later.filter().isAll() && !earlier.filter().isAll();
        merged.set(
            index,
            laterWins ? join(later, earlier, laterHasAll) : join(earlier, later, earlierHasAll));
        earlierNames.addAll(laterNames);
        return true;
      }
    }
    return false;
  }

  private static ClassPathEntry join(
      ClassPathEntry winner, ClassPathEntry other, boolean winnerHasAll) {
    List<Segment> segments = new ArrayList<>(winner.segments());
    segments.addAll(winnerHasAll ? List.of() : other.segments());
    boolean takesOwnership =
        winner.ownership() == ApplicationOrLibrary.UNKNOWN
            || other.ownership() == ApplicationOrLibrary.OWN;
    return winner
        .withSegments(segments)
        .withFilter(winner.filter().or(other.filter()))
        .withOwnership(takesOwnership ? other.ownership() : winner.ownership());
  }
}
