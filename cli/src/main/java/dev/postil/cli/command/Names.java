package dev.postil.cli.command;

import dev.postil.cli.terminal.Brief;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** Matches names as people type them against binary names. */
public final class Names {
  private static final int SUGGESTIONS = 3;

  private Names() {}

  /**
   * The names that are {@code typed} in full, or else end in it. A dot may stand for a dollar sign.
   */
  static List<String> matching(String typed, Collection<String> names) {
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

  /** The JDK's public top-level annotation types of this simple name. */
  static List<String> annotationsOfTheJdk(String simpleName) {
    List<String> names = new ArrayList<>();
    for (Module module : ModuleLayer.boot().modules()) {
      for (String each : module.getPackages()) {
        Class<?> type =
            module.isExported(each) ? Class.forName(module, each + "." + simpleName) : null;
        if (type != null && type.isAnnotation()) {
          names.add(type.getName());
        }
      }
    }
    return names;
  }

  /** A question that offers the nearest names; empty if none is near. */
  public static String suggestion(String typed, Collection<String> names) {
    String wanted = Brief.type(typed).toLowerCase(Locale.ROOT);
    int best = Math.max(1, Math.min(3, wanted.length() / 3));
    List<String> nearest = new ArrayList<>();
    for (String name : names) {
      String simple = Brief.type(name).toLowerCase(Locale.ROOT);
      int distance =
          Math.min(
              distance(wanted, simple),
              distance(wanted, simple.substring(simple.lastIndexOf('.') + 1)));
      if (distance < best) {
        nearest.clear();
        best = distance;
      }
      if (distance == best && nearest.size() < SUGGESTIONS && !name.equals(typed)) {
        nearest.add(name);
      }
    }
    return nearest.isEmpty() ? "" : ". Did you mean " + String.join(" or ", nearest) + "?";
  }

  /** Edits between two words, where swapping two neighbours is one. */
  private static int distance(String from, String to) {
    if (Math.abs(from.length() - to.length()) > SUGGESTIONS) {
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
