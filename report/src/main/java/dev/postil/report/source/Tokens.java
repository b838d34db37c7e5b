package dev.postil.report.source;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The tokens of a source file, with its parentheses and braces paired. An {@code int} here is the
 * number of a token, and -1 means none.
 */
class Tokens {
  private static final Set<String> KOTLIN_DECLARATIONS =
      Set.of(
          "fun", "val", "var", "class", "interface", "object", "constructor", "package", "import");

  final boolean kotlin;
  private final List<Token> tokens;
  private final Map<String, List<Integer>> byText = new HashMap<>();
  private final int[] partner;
  private final int[] around;

  Tokens(String text, boolean kotlin) {
    this.kotlin = kotlin;
    tokens = Token.allOf(text, kotlin);
    partner = new int[tokens.size()];
    around = new int[tokens.size()];
    Arrays.setAll(partner, at -> at);
    Deque<Integer> open = new ArrayDeque<>();
    for (int at = 0; at < tokens.size(); at++) {
      byText.computeIfAbsent(text(at), absent -> new ArrayList<>()).add(at);
      if (is(at, ")", "}") && !open.isEmpty()) {
        partner[at] = open.pop();
        partner[partner[at]] = at;
      }
      around[at] = open.isEmpty() ? -1 : open.getFirst();
      if (is(at, "(", "{")) {
        open.push(at);
      }
    }
  }

  final int size() {
    return tokens.size();
  }

  final int line(int at) {
    return tokens.get(at).line();
  }

  /** For a bracket, the other one of its pair. For any other token, itself. */
  final int partner(int at) {
    return partner[at];
  }

  /** The opening bracket that a token is in. */
  final int around(int at) {
    return around[at];
  }

  /** Whether a token is a keyword that starts a declaration in Kotlin. */
  final boolean declares(int at) {
    return kotlin
        && KOTLIN_DECLARATIONS.contains(text(at))
        && !(is(at - 1, ":") && is(at - 2, ":"))
        && !(is(at, "fun") && is(at + 1, "interface"));
  }

  final List<Integer> with(String text) {
    return byText.getOrDefault(text, List.of());
  }

  final boolean isWord(int at) {
    return !text(at).isEmpty() && Character.isJavaIdentifierStart(text(at).charAt(0));
  }

  final boolean is(int at, String... texts) {
    return Arrays.asList(texts).contains(text(at));
  }

  final String text(int at) {
    return at < 0 || at >= tokens.size() ? "" : tokens.get(at).text();
  }
}
