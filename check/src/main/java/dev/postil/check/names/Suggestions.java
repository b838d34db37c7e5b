package dev.postil.check.names;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** Finds the names that were probably meant by a mistyped one. */
public final class Suggestions {
  private static final int MAX_SUGGESTIONS = 3;
  private static final int MAX_EDITS = 3;

  private Suggestions() {}

  /** A sentence to append to a message, offering the nearest names; empty if none is near. */
  public static String didYouMean(String typed, Collection<String> names) {
    String wanted = simpleName(typed).toLowerCase(Locale.ROOT);
    int best = Math.max(1, Math.min(MAX_EDITS, wanted.length() / 3));
    List<String> nearest = new ArrayList<>();
    for (String name : names) {
      String simple = simpleName(name).toLowerCase(Locale.ROOT);
      int distance =
          Math.min(
              distance(wanted, simple),
              distance(wanted, simple.substring(simple.lastIndexOf('.') + 1)));
      if (distance < best) {
        nearest.clear();
        best = distance;
      }
      if (distance == best && nearest.size() < MAX_SUGGESTIONS && !name.equals(typed)) {
        nearest.add(name);
      }
    }
    return nearest.isEmpty() ? "" : ". Did you mean " + String.join(" or ", nearest) + "?";
  }

  private static String simpleName(String name) {
    return name.substring(name.lastIndexOf('.') + 1).replace('$', '.');
  }

  /** The edit distance of two words, where swapping two neighbouring letters is one edit. */
  private static int distance(String from, String to) {
    if (Math.abs(from.length() - to.length()) > MAX_EDITS) {
      return Integer.MAX_VALUE;
    }
    int[][] cost = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        cost[i][j] =
            i == 0 || j == 0
                ? i + j
                : Math.min(
                    Math.min(cost[i - 1][j], cost[i][j - 1]) + 1,
                    cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1));
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[from.length()][to.length()];
  }
}
