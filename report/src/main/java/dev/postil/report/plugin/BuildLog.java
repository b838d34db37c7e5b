package dev.postil.report.plugin;

import dev.postil.index.Problem;
import dev.postil.report.ControlCharacters;
import dev.postil.report.Plurals;
import dev.postil.report.ReportException;
import java.util.List;
import java.util.function.Consumer;

/**
 * A build tool's log, by level.
 *
 * @param plain prints a line with nothing before it
 */
public record BuildLog(
    Consumer<String> info,
    Consumer<String> warning,
    Consumer<String> error,
    Consumer<String> plain) {
  /** Takes what {@link #levels} gave. */
  static BuildLog of(List<Consumer<String>> levels) {
    return new BuildLog(levels.get(0), levels.get(1), levels.get(2), levels.get(3));
  }

  /** The log in a form that another class loader can take. */
  public List<Consumer<String>> levels() {
    return List.of(info, warning, error, plain);
  }

  /** The same log, for text from class files, which it makes safe to print. */
  BuildLog escaping() {
    return new BuildLog(escaping(info), escaping(warning), escaping(error), plain);
  }

  private static Consumer<String> escaping(Consumer<String> level) {
    return line -> level.accept(ControlCharacters.escape(line));
  }

  /**
   * Logs the problems of a scan.
   *
   * @throws ReportException if any input was lost
   */
  public void failOnLostInput(List<Problem> problems) {
    for (Problem problem : problems) {
      (problem.isError() ? error : info).accept(ControlCharacters.escape(problem.toString()));
    }
    long lost = problems.stream().filter(Problem::isError).count();
    if (lost > 0) {
      throw new ReportException(
          "Postil could not read " + Plurals.count(lost, "file") + "; see the errors above");
    }
  }
}
