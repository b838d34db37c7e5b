package dev.postil.index.scan;

import dev.postil.index.store.Place;
import dev.postil.index.store.Segment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes one place of a jar that is met both in a saved index and again elsewhere.
 *
 * <p>The name alone does not tell, since the index of each module may hold a {@code
 * target/classes}. One must also have all the classes of the other; a package filter leaves fewer.
 */
final class RepeatedPlaces {
  private RepeatedPlaces() {}

  static List<Place> merge(List<Place> places) {
    List<Place> merged = new ArrayList<>();
    Map<String, List<Integer>> bySource = new HashMap<>();
    for (Place place : places) {
      List<Integer> namesakes = bySource.getOrDefault(place.source(), new ArrayList<>());
      bySource.put(place.source(), namesakes);
      if (!mergeIntoOneOf(namesakes, place, merged)) {
        namesakes.add(merged.size());
        merged.add(place);
      }
    }
    return merged;
  }

  private static boolean mergeIntoOneOf(List<Integer> namesakes, Place later, List<Place> merged) {
    for (int index : namesakes) {
      Place earlier = merged.get(index);
      // What a filtered index keeps of a jar yields to the whole jar, which may be newer.
      boolean laterWins = later.scope().isAll() && !earlier.scope().isAll();
      Place both = laterWins ? join(later, earlier) : join(earlier, later);
      if (both != null) {
        merged.set(index, both);
        return true;
      }
    }
    return false;
  }

  /** Null unless one has all the classes of the other. */
  private static @Nullable Place join(Place winner, Place other) {
    Set<Integer> kept = nameHashes(winner);
    Set<Integer> offered = nameHashes(other);
    List<Segment> segments = new ArrayList<>(winner.segments());
    if (!kept.containsAll(offered)) {
      if (!offered.containsAll(kept)) {
        return null;
      }
      segments.addAll(other.segments());
    }
    return new Place(
        winner.source(), winner.scope().or(other.scope()), winner.manifest(), segments);
  }

  private static Set<Integer> nameHashes(Place place) {
    Set<Integer> hashes = new HashSet<>();
    for (Segment segment : place.segments()) {
      for (int ordinal = 0; ordinal < segment.size(); ordinal++) {
        hashes.add(segment.nameHash(ordinal));
      }
    }
    return hashes;
  }
}
