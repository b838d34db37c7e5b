package dev.postil.index.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.postil.index.fault.BadInput;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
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
   * @throws BadInput if a quote is left open
   */
  public static List<String> parse(byte[] saved, Predicate<String> exists) {
    List<String> paths = new ArrayList<>();
    int number = 0;
    for (String each : decode(SavedText.toUtf8(saved)).lines().toList()) {
      number++;
      String line = each.replaceAll("^[\\h\\uFEFF]+|[\\h\\x1A]+$", "");
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      if (exists.test(line)) {
        paths.add(line);
      } else {
        split(line, number, paths);
      }
    }
    paths.removeAll(PATH_OPTIONS);
    return paths;
  }

  /** Bytes that are not UTF-8 come from an editor that saved in the Windows code page. */
  private static String decode(byte[] bytes) {
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      return new String(bytes, Charset.forName("windows-1252"));
    }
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
      throw BadInput.damaged("line " + number + " leaves a quote open");
    }
  }
}
