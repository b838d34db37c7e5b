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

  /** Adds a row. Its heading is printed wherever it differs from that of the row before. */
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
    for (Row row : rows) {
      if (!row.heading().equals(heading)) {
        heading = row.heading();
        terminal.print(Terminal.Style.BOLD, heading).endLine();
      }
      terminal.print(heading.isEmpty() ? indent : indent + "  ");
      for (int i = 0; i < row.cells().size(); i++) {
        String cell = row.cells().get(i);
        terminal.print(styles.get(i), cell);
        boolean emptyColumn = terminal.isInteractive() && cell.isEmpty() && widths[i] == 0;
        if (i + 1 < row.cells().size() && !emptyColumn) {
          terminal.print(" ".repeat(Math.max(0, widths[i] - widthOf(cell)) + 2));
        }
      }
      terminal.endLine();
    }
    rows.clear();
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
