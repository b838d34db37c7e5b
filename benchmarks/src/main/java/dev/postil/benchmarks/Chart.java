package dev.postil.benchmarks;

import java.util.List;

/** Draws each comparison as a bar on a logarithmic scale. */
final class Chart {
  private static final int ROW = 26;
  private static final int PARITY = 540;
  private static final int DOUBLING = 38;

  private Chart() {}

  static String svg(List<ResultTable.Comparison> comparisons) {
    int bottom = 40 + ROW * comparisons.size();
    StringBuilder svg = new StringBuilder();
    svg.append(
        "<svg xmlns='http://www.w3.org/2000/svg' width='820' height='%s' font-family='sans-serif' font-size='13'>\n"
            .formatted(bottom + 28));
    svg.append("<rect width='100%' height='100%' fill='#fff'/>\n");
    svg.append(
        "<text x='10' y='22' font-weight='bold'>The peer's figure divided by Postil's</text>\n");
    for (double factor = 1.0 / 64; factor <= 64; factor *= 4) {
      svg.append(
          "<path d='M%s 34V%s' stroke='#ddd'/><text x='%1$s' y='%s' text-anchor='middle'>%s×</text>\n"
              .formatted(x(factor), bottom, bottom + 16, label(factor)));
    }
    int y = 40;
    for (ResultTable.Comparison each : comparisons) {
      int end = x(each.factor());
      svg.append("<text x='10' y='%s'>%s</text>".formatted(y + 14, each.work().replace("`", "")));
      svg.append(
          "<rect x='%s' y='%s' width='%s' height='18' fill='%s'/>"
              .formatted(
                  Math.min(PARITY, end),
                  y,
                  Math.max(1, Math.abs(end - PARITY)),
                  each.factor() >= 1 ? "#4c8fc9" : "#d9534f"));

      svg.append(
          "<text x='%s' y='%s'>%s×</text>\n"
              .formatted(Math.max(PARITY, end) + 6, y + 14, label(each.factor())));
      y += ROW;
    }
    return svg.append("</svg>\n").toString();
  }

  private static String label(double factor) {
    return factor < 0.5 ? "1/" + Math.round(1 / factor) : ResultTable.number(factor);
  }

  private static int x(double factor) {
    return PARITY + (int) Math.round(DOUBLING * Math.log(factor) / Math.log(2));
  }
}
