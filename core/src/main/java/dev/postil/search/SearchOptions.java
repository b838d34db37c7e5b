package dev.postil.search;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a search looks through.
 *
 * @param legacyPairs for each named container, the annotation it holds; both by binary name
 */
public record SearchOptions(
    boolean metaAnnotations,
    boolean hierarchy,
    boolean enclosingElements,
    boolean legacyContainers,
    Map<String, String> legacyPairs) {
  public static final SearchOptions STANDARD =
      new SearchOptions(false, false, false, false, Map.of());

  /** Whether a hit can come through a type other than the target and its own container. */
  public boolean looksThroughOtherTypes() {
    return metaAnnotations || legacyContainers || !legacyPairs.isEmpty();
  }

  // A record's own equals and hashCode take milliseconds to link, which a start-up would pay.
  @Override
  @SuppressWarnings("exports") // The index has JSpecify too.
  public boolean equals(@Nullable Object other) {
    return other instanceof SearchOptions that
        && metaAnnotations == that.metaAnnotations
        && hierarchy == that.hierarchy
        && enclosingElements == that.enclosingElements
        && legacyContainers == that.legacyContainers
        && legacyPairs.equals(that.legacyPairs);
  }

  @Override
  public int hashCode() {
    return Objects.hash(
        metaAnnotations, hierarchy, enclosingElements, legacyContainers, legacyPairs);
  }
}
