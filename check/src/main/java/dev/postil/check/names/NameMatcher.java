package dev.postil.check.names;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Matches names as people type them against binary names. */
public final class NameMatcher {
  private NameMatcher() {}

  /**
   * The names that are {@code typed} in full, or else end in it. A dot may stand for a dollar sign.
   */
  public static List<String> matching(String typed, Collection<String> names) {
    String dotted = typed.replace('$', '.');
    List<String> whole = new ArrayList<>();
    List<String> endings = new ArrayList<>();
    for (String name : names) {
      String candidate = name.replace('$', '.');
      if (name.equals(typed)) {
        return List.of(name);
      } else if (candidate.equals(dotted)) {
        whole.add(name);
      } else if (candidate.endsWith("." + dotted)) {
        endings.add(name);
      }
    }
    return whole.isEmpty() ? endings : whole;
  }

  public static boolean hasWildcard(String typed) {
    return typed.indexOf('*') >= 0;
  }

  /**
   * As {@link #matching}, where {@code *} is any run of characters. A wildcard must match a whole
   * name, or, if it has no dot, a simple name.
   */
  public static List<String> matchingWithWildcards(String typed, Collection<String> names) {
    if (!hasWildcard(typed)) {
      return matching(typed, names);
    }
    Pattern pattern = wildcard(typed);
    return names.stream()
        .filter(name -> pattern.matcher(name.replace('$', '.')).matches())
        .toList();
  }

  /** What a wildcard must match in a name that has dots for its dollar signs. */
  public static Pattern wildcard(String typed) {
    String regex =
        Stream.of(typed.replace('$', '.').split("\\*+", -1))
            .map(Pattern::quote)
            .collect(joining(".*"));
    return Pattern.compile(
        typed.contains(".") ? regex : "(?:.*\\.(?=[^.]*$))?" + regex, Pattern.DOTALL);
  }
}
