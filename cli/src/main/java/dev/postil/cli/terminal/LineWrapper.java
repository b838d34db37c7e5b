package dev.postil.cli.terminal;

import java.util.ArrayList;
import java.util.List;
import org.jline.utils.WCWidth;

/** Finds where to break a line so that it fits a terminal. No text is cut off. */
final class LineWrapper {
  static final int HANGING_INDENT = 4;

  /** One row on the screen: some spaces, then a range of the line. */
  record Row(int indent, int start, int end) {}

  /** Where a line may break, from worst to best. */
  private enum Break {
    ANYWHERE,
    AFTER_PUNCTUATION,
    BETWEEN_WORDS,
    BETWEEN_COLUMNS
  }

  private LineWrapper() {}

  /** The columns that text takes: two for a wide character, and none for a combining mark. */
  static int displayWidth(String text) {
    int width = 0;
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      width += displayWidth(text.codePointAt(at));
    }
    return width;
  }

  private static int displayWidth(int codePoint) {
    return codePoint < 0x7F ? 1 : Math.max(0, WCWidth.wcwidth(codePoint));
  }

  /** The rows after the first are indented further than the line itself. */
  static List<Row> wrap(String line, int width) {
    int hanging = Math.min(skipSpaces(line, 0) + HANGING_INDENT, width / 2);
    List<Row> rows = new ArrayList<>();
    int start = 0;
    do {
      int indent = rows.isEmpty() ? 0 : hanging;
      int end = endOfRow(line, start, width - indent);
      rows.add(new Row(indent, start, end));
      start = skipSpaces(line, end);
    } while (start < line.length());
    return rows;
  }

  private static int endOfRow(String line, int start, int room) {
    int textStart = skipSpaces(line, start);
    int end = line.isEmpty() ? 0 : line.offsetByCodePoints(start, 1);
    Break best = Break.ANYWHERE;
    int used = 0;
    for (int at = start; at < line.length(); at = line.offsetByCodePoints(at, 1)) {
      int needed = displayWidth(line.codePointAt(at));
      if (at > textStart && needed > 0 && breakBefore(line, at).compareTo(best) >= 0) {
        best = breakBefore(line, at);
        end = at;
      }
      used += needed;
      if (used > room) {
        return end;
      }
    }
    return line.length();
  }

  private static Break breakBefore(String line, int at) {
    char before = line.charAt(at - 1);
    if (line.charAt(at) == ' ' && before != ' ') {
      return line.startsWith("  ", at) ? Break.BETWEEN_COLUMNS : Break.BETWEEN_WORDS;
    }
    return "./({,".indexOf(before) >= 0 ? Break.AFTER_PUNCTUATION : Break.ANYWHERE;
  }

  private static int skipSpaces(String line, int from) {
    int at = from;
    while (at < line.length() && line.charAt(at) == ' ') {
      at++;
    }
    return at;
  }
}
