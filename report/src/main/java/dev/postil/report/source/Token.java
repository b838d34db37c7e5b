package dev.postil.report.source;

import java.util.ArrayList;
import java.util.List;

/**
 * A word or a single symbol of Java or Kotlin source. A literal is one token with the text {@code
 * "}, and comments give none.
 */
record Token(String text, int line) {
  private static final int DEEPEST_TEMPLATE = 32;

  static List<Token> allOf(String source, boolean kotlin) {
    List<Token> tokens = new ArrayList<>();
    String text = source.replace("\r\n", "\n").replace('\r', '\n');
    Lexer lexer = new Lexer(text, kotlin);
    int line = 1;
    for (int at = 0; at < text.length(); ) {
      int end = Math.min(text.length(), lexer.endOf(at, 0));
      char first = text.charAt(at);
      if (first == '"' || first == '\'') {
        tokens.add(new Token("\"", line));
      } else if (!Character.isWhitespace(first) && (first != '/' || end == at + 1)) {
        tokens.add(new Token(text.substring(at, end).replace("`", ""), line));
      }
      for (; at < end; at++) {
        line += text.charAt(at) == '\n' ? 1 : 0;
      }
    }
    return tokens;
  }

  private record Lexer(String text, boolean kotlin) {
    /** Where the token, comment or space that starts here ends. */
    int endOf(int start, int depth) {
      char first = text.charAt(start);
      if (text.startsWith("//", start)) {
        return after("\n", start);
      }
      if (text.startsWith("/*", start)) {
        return kotlin ? endOfNestedComment(start) : after("*/", start + 2);
      }
      if (first == '"' || first == '\'') {
        return endOfLiteral(start, text.startsWith("\"\"\"", start) ? "\"\"\"" : "" + first, depth);
      }
      if (first == '`') {
        return after("`", start + 1);
      }
      int end = start + 1;
      while (isInWord(first) && end < text.length() && isInWord(text.charAt(end))) {
        end++;
      }
      return end;
    }

    private static boolean isInWord(char c) {
      return c != '\uFEFF' && (Character.isJavaIdentifierPart(c) || Character.isSurrogate(c));
    }

    private int after(String end, int from) {
      int found = text.indexOf(end, from);
      return found < 0 ? text.length() : found + end.length();
    }

    private int endOfNestedComment(int start) {
      int at = start + 2;
      for (int open = 1; open > 0 && at < text.length(); ) {
        int change = text.startsWith("/*", at) ? 1 : text.startsWith("*/", at) ? -1 : 0;
        open += change;
        at += change == 0 ? 1 : 2;
      }
      return at;
    }

    private int endOfLiteral(int start, String quote, int depth) {
      boolean isBlock = quote.length() > 1;
      int at = start + quote.length();
      while (at < text.length() && (isBlock || text.charAt(at) != '\n')) {
        // Kotlin's raw string may end in further quotes.
        if (text.startsWith(quote, at) && !(kotlin && isBlock && text.startsWith(quote, at + 1))) {
          return at + quote.length();
        }
        if (kotlin && depth < DEEPEST_TEMPLATE && text.startsWith("${", at)) {
          at = endOfTemplate(at + 2, depth + 1);
        } else {
          at += text.charAt(at) == '\\' && !(kotlin && isBlock) ? 2 : 1;
        }
      }
      return at;
    }

    private int endOfTemplate(int start, int depth) {
      int at = start;
      for (int open = 1; open > 0 && at < text.length(); at = endOf(at, depth)) {
        open += text.charAt(at) == '{' ? 1 : text.charAt(at) == '}' ? -1 : 0;
      }
      return at;
    }
  }
}
