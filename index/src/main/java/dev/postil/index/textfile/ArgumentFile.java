package dev.postil.index.textfile;

import dev.postil.index.error.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** A file of paths: one on each line, or several, with quotes around those that have spaces. */
public final class ArgumentFile {
  /** The options before a path in a file that was written for {@code java} or {@code javac}. */
  private static final Set<String> PATH_OPTIONS =
      Set.of("-cp", "-classpath", "--class-path", "-p", "--module-path");

  private ArgumentFile() {}

  /**
   * Returns the paths in a file.
   *
   * @param exists tells whether a whole line, spaces and all, is something that can be read
   * @throws BadInputException if it is no text, or a quote is left open
   */
  public static List<String> parse(byte[] saved, Predicate<String> exists) {
    List<String> paths = new ArrayList<>();
    int number = 0;
    String text = TextEncoding.decode(TextEncoding.toUtf8(saved));
    if (text.indexOf(0) >= 0) {
      throw BadInputException.damaged("is not a text file of paths");
    }
    for (String each : text.lines().toList()) {
      number++;
      String line = each.replaceAll("^[\\h\\uFEFF]+|(?<![\\h\\x1A])[\\h\\x1A]+$", "");
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      if (!line.startsWith("-") && exists.test(line)) {
        paths.add(line);
      } else {
        split(line, number, paths);
      }
    }
    paths.removeAll(PATH_OPTIONS);
    paths.replaceAll(path -> path.replaceFirst("^--(class|module)-path=", ""));
    return paths;
  }

  private static void split(String line, int number, List<String> words) {
    StringBuilder word = new StringBuilder();
    char quote = 0;
    for (int i = 0; i <= line.length(); i++) {
      char c = i < line.length() ? line.charAt(i) : ' ';
      if (quote != 0 && c == quote) {
        quote = 0;
      } else if (quote == 0 && (c == '"' || (c == '\'' && word.isEmpty()))) {
        quote = c;
      } else if (quote == 0 && c == '#' && word.isEmpty()) {
        return;
      } else if (quote != 0 || !Character.isWhitespace(c)) {
        word.append(c);
      } else if (!word.isEmpty()) {
        words.add(word.toString());
        word.setLength(0);
      }
    }
    if (quote != 0) {
      throw BadInputException.damaged("line " + number + " leaves a quote open");
    }
  }
}
