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
 * Makes one class path entry of a jar that is met both in a saved index and again elsewhere.
 *
 * <p>The name alone does not tell, since the index of each module may hold a {@code
 * target/classes}. One must also have all the classes of the other; a package filter leaves fewer.
 */
final class ClassPathEntryMerger {
  private final List<ClassPathEntry> merged = new ArrayList<>();

  /** The class names of merged entries, by index, once they have been compared. */
  private final Map<Integer, Set<String>> names = new HashMap<>();

  private ClassPathEntryMerger() {}

  static List<ClassPathEntry> merge(List<ClassPathEntry> classPath) {
    ClassPathEntryMerger all = new ClassPathEntryMerger();
    Map<String, List<Integer>> bySource = new HashMap<>();
    for (ClassPathEntry entry : classPath) {
      List<Integer> sameSource =
          bySource.computeIfAbsent(entry.source(), source -> new ArrayList<>());
      if (sameSource.isEmpty() || !all.mergeIntoOneOf(sameSource, entry)) {
        sameSource.add(all.merged.size());
        all.merged.add(entry);
      }
    }
    return all.merged;
  }

  private boolean mergeIntoOneOf(List<Integer> sameSource, ClassPathEntry later) {
    Set<String> laterNames = later.classNames();
    for (int index : sameSource) {
      ClassPathEntry earlier = merged.get(index);
      Set<String> earlierNames = names.computeIfAbsent(index, each -> earlier.classNames());
      boolean earlierHasAll = earlierNames.containsAll(laterNames);
      boolean laterHasAll = laterNames.containsAll(earlierNames);
      if (earlierHasAll || laterHasAll) {
        // What a filtered index keeps of a jar yields to the whole jar, which may be newer.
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
