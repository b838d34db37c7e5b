package dev.postil.report.plugin;

import dev.postil.index.Problem;
import dev.postil.report.ControlCharacters;
import dev.postil.report.Plurals;
import dev.postil.report.ReportException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** A build tool's log, by level. */
public record BuildLog(Consumer<String> info, Consumer<String> warning, Consumer<String> error) {
  /** The same log, for text from class files: it is edited, and then made safe to print. */
  public BuildLog escaping(UnaryOperator<String> edit) {
    return new BuildLog(escaping(info, edit), escaping(warning, edit), escaping(error, edit));
  }

  private static Consumer<String> escaping(Consumer<String> level, UnaryOperator<String> edit) {
    return line -> level.accept(ControlCharacters.escape(edit.apply(line)));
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
