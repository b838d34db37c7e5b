package dev.postil.benchmarks;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The figures of one run. In all of them, less is better. */
final class ResultTable {
  /** Postil beside the best of its peers. */
  record Comparison(String work, String unit, double postil, String peerName, double peer) {
    double factor() {
      return peer / postil;
    }
  }

  private final List<Comparison> comparisons = new ArrayList<>();
  private final List<String> others = new ArrayList<>();

  void compare(String work, String unit, double postil, String peerName, double peer) {
    comparisons.add(new Comparison(work, unit, postil, peerName, peer));
  }

  /** Adds a figure that has no peer. Each {@code %s} in the text takes a number. */
  void note(String what, String text, double... numbers) {
    others.add(
        "| "
            + what
            + " | "
            + text.formatted(Arrays.stream(numbers).mapToObj(ResultTable::number).toArray())
            + " |\n");
  }

  List<Comparison> comparisons() {
    return comparisons;
  }

  static double of(Map<String, Double> figures, String name) {
    return requireNonNull(figures.get(name), name);
  }

  String markdown() {
    StringBuilder text =
        new StringBuilder("| Work | Postil | Peer | Peer ÷ Postil |\n|---|---|---|---|\n");
    for (Comparison each : comparisons) {
      text.append(
          "| %s | %s %s | %s %s, %s | %s |\n"
              .formatted(
                  each.work(),
                  number(each.postil()),
                  each.unit(),
                  number(each.peer()),
                  each.unit(),
                  each.peerName(),
                  number(each.factor())));
    }
    return text + "\n| Also measured | |\n|---|---|\n" + String.join("", others);
  }

  static String number(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value)
            .round(new MathContext(value < 1 ? 2 : 3))
            .stripTrailingZeros()
            .toPlainString()
        : "unknown";
  }
}
