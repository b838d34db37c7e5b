package dev.postil.cli.terminal;

import dev.postil.report.ControlCharacters;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Rows in aligned columns. A very long cell shifts only its own row, and widens no column. */
public final class Table {
  private static final int MAX_COLUMN_WIDTH = 72;

  private record Row(String heading, List<String> cells) {}

  private final List<Terminal.Style> styles;
  private final List<Row> rows = new ArrayList<>();

  public Table(Terminal.Style... columns) {
    styles = List.of(columns);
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

  public void print(Terminal terminal) throws IOException {
    int[] widths = new int[styles.size()];
    for (Row row : rows) {
      // Nothing is aligned after the last cell of a row.
      for (int i = 0; i < row.cells().size() - 1; i++) {
        int length = row.cells().get(i).length();
        widths[i] = Math.max(widths[i], length > MAX_COLUMN_WIDTH ? 0 : length);
      }
    }
    String heading = "";
    for (Row row : rows) {
      if (!row.heading().equals(heading)) {
        heading = row.heading();
        terminal.print(Terminal.Style.BOLD, heading).endLine();
      }
      terminal.print(heading.isEmpty() ? "" : "  ");
      for (int i = 0; i < row.cells().size(); i++) {
        String cell = row.cells().get(i);
        terminal.print(styles.get(i), cell);
        if (i + 1 < row.cells().size()) {
          terminal.print(" ".repeat(Math.max(0, widths[i] - cell.length()) + 2));
        }
      }
      terminal.endLine();
    }
  }
}
