package dev.postil.search;

import java.util.Map;

/**
 * What a search looks through.
 *
 * @param legacyPairs for each named container, the annotation it holds; both by binary name
 */
public record Rules(
    boolean metaAnnotations,
    boolean hierarchy,
    boolean legacyContainers,
    Map<String, String> legacyPairs) {
  public static final Rules STANDARD = new Rules(false, false, false, Map.of());
}
