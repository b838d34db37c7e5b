package dev.postil.index.textfile;

import java.util.ArrayList;
import java.util.List;

/**
 * Splits text into arguments, by the rules in "java Command-Line Argument Files" of the launcher's
 * manual.
 */
final class ArgumentTokenizer {
  private static final String SPACES = " \t\f";
  private static final String LINE_ENDS = "\r\n";

  private final String text;
  private final boolean literal;
  private int at;

  /**
   * @param literal whether to read as people mean a list of paths: a backslash escapes nothing, and
   *     an apostrophe or {@code #} inside a word is part of it
   */
  ArgumentTokenizer(String text, boolean literal) {
    this.text = text;
    this.literal = literal;
  }

  boolean hasNextLine() {
    return at < text.length();
  }

  /** Returns the text up to the next line end, without moving on. */
  String peekLine() {
    int end = at;
    while (end < text.length() && LINE_ENDS.indexOf(text.charAt(end)) < 0) {
      end++;
    }
    return text.substring(at, end);
  }

  void skipLine() {
    at += peekLine().length() + 1;
  }

  /** Reads the arguments of one line, and of the lines that continue it. */
  List<String> nextLine() {
    List<String> arguments = new ArrayList<>();
    skipAll(SPACES);
    while (!atLineEnd() && text.charAt(at) != '#') {
      arguments.add(nextArgument());
      skipAll(SPACES);
    }
    skipLine();
    return arguments;
  }

  private String nextArgument() {
    StringBuilder argument = new StringBuilder();
    while (!atLineEnd() && !isAtAny(literal ? SPACES : SPACES + "#")) {
      char c = text.charAt(at++);
      if (c == '"' || (c == '\'' && (!literal || argument.isEmpty()))) {
        readQuoted(c, argument);
      } else {
        argument.append(c);
      }
    }
    return argument.toString();
  }

  /** A quote that is left open ends with its line. */
  private void readQuoted(char quote, StringBuilder argument) {
    while (!atLineEnd()) {
      char c = text.charAt(at++);
      if (c == quote) {
        return;
      } else if (c != '\\' || literal) {
        argument.append(c);
      } else if (atLineEnd()) {
        skipAll(SPACES + LINE_ENDS);
      } else {
        argument.append(unescape(text.charAt(at++)));
      }
    }
  }

  private static char unescape(char c) {
    return switch (c) {
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 't' -> '\t';
      case 'f' -> '\f';
      default -> c;
    };
  }

  private void skipAll(String characters) {
    while (isAtAny(characters)) {
      at++;
    }
  }

  private boolean atLineEnd() {
    return at >= text.length() || isAtAny(LINE_ENDS);
  }

  private boolean isAtAny(String characters) {
    return at < text.length() && characters.indexOf(text.charAt(at)) >= 0;
  }
}
