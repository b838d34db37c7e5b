package dev.postil.search;

import java.util.Map;

/**
 * What a search looks through.
 *
 * @param legacyPairs for each named container, the annotation it holds; both by binary name
 */
public record SearchOptions(
    boolean metaAnnotations,
    boolean hierarchy,
    boolean legacyContainers,
    Map<String, String> legacyPairs) {
  public static final SearchOptions STANDARD = new SearchOptions(false, false, false, Map.of());
}
