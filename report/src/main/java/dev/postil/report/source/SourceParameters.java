package dev.postil.report.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The parameters that a method declares, to be compared with those that it has in a class file. */
final class SourceParameters {
  private static final Map<String, String> KOTLIN_NAMES =
      Map.of("Object", "Any", "Integer", "Int", "Character", "Char");

  private final Tokens source;

  /** The tokens of each parameter, without what is in any kind of bracket. */
  private final List<List<Integer>> parameters = new ArrayList<>();

  /** Reads the list that starts at a parenthesis. For -1, it is empty. */
  SourceParameters(Tokens source, int open) {
    this.source = source;
    List<Integer> words = new ArrayList<>();
    int angles = 0;
    for (int at = open + 1;
        open >= 0 && at < source.partner(open);
        at = Math.max(at, source.partner(at)) + 1) {
      if (source.is(at, "<") || (source.is(at, ">") && angles > 0 && !source.is(at - 1, "-"))) {
        angles += source.is(at, "<") ? 1 : -1;
      } else if (angles == 0 && source.is(at, ",")) {
        parameters.add(words);
        words = new ArrayList<>();
      } else if (angles == 0) {
        words.add(at);
      }
    }
    parameters.add(words);
    parameters.removeIf(
        each -> each.isEmpty() || (!source.kotlin && source.is(last(each), "this")));
  }

  /** How well they fit some types. The compiler puts its own first, so they count from the last. */
  int fit(List<String> types) {
    int count = parameters.size();
    int declared = declared(types);
    int score = -8 * Math.abs(count - declared);
    for (int i = 1; i <= Math.min(count, declared); i++) {
      score += fit(parameters.get(count - i), types.get(declared - i));
    }
    return score;
  }

  private int fit(List<Integer> words, String type) {
    String plain = type.replace("[]", "");
    String simple = ElementId.innermostName(plain);
    String written = String.join("", words.stream().map(source::text).toList());
    int score = 0;
    for (int at : words) {
      String word = source.text(at);
      if (word.equalsIgnoreCase(simple) || word.equals(KOTLIN_NAMES.get(simple))) {
        score = !source.is(at - 1, ".") ? 3 : written.contains(plain.replace('$', '.')) ? 4 : 2;
      } else if (score == 0 && word.matches("[A-Z][A-Z0-9]?")) {
        score = 1; // A type variable, which may stand for any type.
      }
    }
    boolean isSameArray = dimensions(written.replace("...", "[]")) == dimensions(type);
    return score + (isSameArray ? 2 : 0);
  }

  private static int dimensions(String type) {
    return type.split("\\[]", -1).length;
  }

  /**
   * The name of the parameter that has this number among some types, or -1 if it is not written.
   */
  int nameOf(int number, List<String> types) {
    int index = number - Math.max(0, declared(types) - parameters.size());
    if (index < 0 || index >= parameters.size()) {
      return -1;
    }
    List<Integer> words = parameters.get(index);
    return words.stream()
        .filter(at -> source.kotlin && source.is(at + 1, ":") && !source.is(at - 1, "@"))
        .findFirst()
        .orElse(last(words));
  }

  /** How many types there are before the continuation, which Kotlin adds at the end. */
  private int declared(List<String> types) {
    return types.size()
        - (source.kotlin && types.contains("kotlin.coroutines.Continuation") ? 1 : 0);
  }

  private static int last(List<Integer> words) {
    return words.get(words.size() - 1);
  }
}
