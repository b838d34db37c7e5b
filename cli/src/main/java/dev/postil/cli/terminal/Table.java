package dev.postil.cli.terminal;

import dev.postil.report.ControlCharacters;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Rows in aligned columns. A very long cell shifts only its own row, and widens no column. */
public final class Table {
  private static final int MAX_PIPED_COLUMN_WIDTH = 72;

  private record Row(String heading, List<String> cells) {}

  private final Terminal terminal;
  private final String indent;
  private final List<Terminal.Style> styles;
  private final List<Row> rows = new ArrayList<>();

  public Table(Terminal terminal, String indent, Terminal.Style... columns) {
    this.terminal = terminal;
    this.indent = indent;
    this.styles = List.of(columns);
  }

  public void add(String... cells) {
    addUnder("", cells);
  }

  /**
   * Adds a row, which must have some text. Its heading is printed wherever it differs from that of
   * the row before.
   */
  public void addUnder(String heading, String... cells) {
    List<String> escaped = new ArrayList<>();
    for (String cell : cells) {
      escaped.add(ControlCharacters.escape(cell));
    }
    while (!escaped.isEmpty() && escaped.get(escaped.size() - 1).isEmpty()) {
      escaped.remove(escaped.size() - 1);
    }
    rows.add(new Row(heading, escaped));
  }

  /** Prints the rows that were added since the last call. */
  public void flush() throws IOException {
    int[] widths = columnWidths();
    String heading = "";
    int[] above = new int[0];
    for (Row row : rows) {
      if (!row.heading().equals(heading)) {
        heading = row.heading();
        terminal.print(Terminal.Style.BOLD, heading).endLine();
      }
      int left = indent.length() + (heading.isEmpty() ? 0 : 2);
      int[] starts = starts(row.cells(), widths, left);
      if (terminal.isInteractive() && row.cells().get(0).isEmpty()) {
        starts = continuationStarts(row.cells(), above, left);
      } else if (terminal.isInteractive()) {
        if (!fits(row.cells(), starts)) {
          starts = starts(row.cells(), new int[widths.length], left); // Unaligned, it may fit.
        }
        above = fits(row.cells(), starts) ? starts : new int[0];
      }
      print(row.cells(), starts);
    }
    rows.clear();
  }

  /** The screen column where each cell starts. On a terminal, an empty column takes no room. */
  private int[] starts(List<String> cells, int[] widths, int left) {
    int[] starts = new int[cells.size()];
    int at = left;
    for (int i = 0; i < starts.length; i++) {
      starts[i] = at;
      int width = Math.max(widths[i], widthOf(cells.get(i)));
      at += width == 0 && terminal.isInteractive() ? 0 : width + 2;
    }
    return starts;
  }

  /**
   * A row whose first cell is empty continues the row above. It lines up with that row if both fit
   * the terminal, and otherwise stands where a wrapped line would.
   */
  private int[] continuationStarts(List<String> cells, int[] above, int left) {
    int first = 0;
    while (cells.get(first).isEmpty()) {
      first++;
    }
    int[] unaligned = new int[cells.size()];
    if (first < above.length) {
      int[] aligned = starts(cells, unaligned, above[first]);
      if (fits(cells, aligned)) {
        return aligned;
      }
    }
    return starts(cells, unaligned, left + LineWrapper.HANGING_INDENT);
  }

  private boolean fits(List<String> cells, int[] starts) {
    int last = starts.length - 1;
    return starts[last] + widthOf(cells.get(last)) <= terminal.width();
  }

  private void print(List<String> cells, int[] starts) throws IOException {
    int at = 0;
    for (int i = 0; i < starts.length; i++) {
      terminal.print(" ".repeat(starts[i] - at)).print(styles.get(i), cells.get(i));
      at = starts[i] + widthOf(cells.get(i));
    }
    terminal.endLine();
  }

  private int[] columnWidths() {
    int max = terminal.isInteractive() ? terminal.width() / 2 : MAX_PIPED_COLUMN_WIDTH;
    int[] widths = new int[styles.size()];
    for (Row row : rows) {
      // Nothing is aligned after the last cell of a row.
      for (int i = 0; i < row.cells().size() - 1; i++) {
        int width = widthOf(row.cells().get(i));
        widths[i] = Math.max(widths[i], width > max ? 0 : width);
      }
    }
    return widths;
  }

  private int widthOf(String cell) {
    return terminal.isInteractive() ? LineWrapper.displayWidth(cell) : cell.length();
  }
}
