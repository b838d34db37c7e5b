package dev.postil.cli.arguments;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads a command line that is complete, and has only operands and options spelt as declared.
 *
 * <p>Starting picocli adds 40 ms, a tenth of a search in a saved index. It still reads every other
 * line, and gives the help and the errors. A property test holds the two to the same result.
 */
public final class PlainLine {
  private PlainLine() {}

  /** Null if the line is not plain. */
  public static @Nullable Arguments read(Syntax syntax, String[] line) {
    List<String> words = new ArrayList<>();
    Map<String, List<String>> given = new HashMap<>();
    for (int at = 0; at < line.length; at++) {
      Option option = named(line[at], syntax);
      if (option == null) {
        if (line[at].startsWith("-")) {
          return null;
        }
        words.add(line[at]);
      } else if (option.kind() == Option.Kind.FLAG) {
        given.put(option.name(), List.of());
      } else {
        if (++at == line.length || line[at].startsWith("-")) {
          return null;
        }
        List<String> values =
            new ArrayList<>(
                option.kind().repeats() ? given.getOrDefault(option.name(), List.of()) : List.of());
        values.add(line[at]);
        given.put(option.name(), values);
      }
    }
    int operands = syntax.operands.size();
    return words.size() > operands && hasRequired(given, syntax)
        ? new Arguments(words.subList(0, operands), words.subList(operands, words.size()), given)
        : null;
  }

  private static @Nullable Option named(String word, Syntax syntax) {
    for (Option option : syntax.options) {
      if (option.names().contains(word)) {
        return option;
      }
    }
    return null;
  }

  private static boolean hasRequired(Map<String, List<String>> given, Syntax syntax) {
    for (Option option : syntax.options) {
      if (option.kind() == Option.Kind.REQUIRED_FILE && !given.containsKey(option.name())) {
        return false;
      }
    }
    return true;
  }
}
