package dev.postil.report.plugin;

import dev.postil.check.Issue;
import dev.postil.report.ReportException;
import dev.postil.report.check.CheckResult;
import dev.postil.report.check.TextReport;
import dev.postil.report.format.WorkflowCommands;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Puts results into a build's log, and fails the build once all are there. */
final class ResultLog {
  private final BuildLog log;
  private final Set<Issue> shown;
  private final List<CheckResult> printed = new ArrayList<>();
  private final List<String> failures = new ArrayList<>();

  /** It adds to {@code shown} the findings that it lists, and lists none of those again. */
  ResultLog(BuildLog log, Set<Issue> shown) {
    this.shown = shown;
    this.log = log.escaping();
  }

  /** The place is empty, or names the modules that the result is of. */
  void print(CheckResult result, String place) {
    TextReport text = new TextReport(result);
    printFindings(result);
    result.evidence().gaps().forEach(gap -> log.warning().accept("note: " + gap));
    printNotes(text.notes());
    String where = place.isEmpty() ? "" : " (in " + place + ")";
    printed.add(result);
    if (result.fails()) {
      String remedy =
          result.failsForGaps()
              ? "See the notes above."
              : text.unlistedFailure()
                  .orElse("Mend what is listed above, or use ignore or a baseline.");
      failures.add("Postil found " + text.summary() + where + ". " + remedy);
    } else if (!result.evidence().lostInput()) {
      log.info().accept(text.summary() + where);
    }
    text.examined().forEach(log.info());
  }

  void printFindings(CheckResult whole) {
    CheckResult result = whole.keeping(shown::add);
    for (TextReport.Group group : new TextReport(result).groups()) {
      Consumer<String> level = levelOf(group.severity());
      level.accept(group.rule() + ": " + group.cause());
      group.items().forEach(item -> level.accept(item.element() + item.source() + item.detail()));
      if (!group.more().isEmpty()) {
        level.accept(group.more());
      }
    }
    if (result.options().forGitHub()) {
      WorkflowCommands.of(result).forEach(log.plain());
    }
  }

  boolean fails() {
    return !failures.isEmpty();
  }

  void printNotes(List<TextReport.Note> notes) {
    for (TextReport.Note note : notes) {
      log.warning().accept("note: " + note.text());
      note.items().forEach(item -> log.warning().accept("  " + item));
    }
  }

  private Consumer<String> levelOf(Issue.Severity severity) {
    return switch (severity) {
      case ERROR -> log.error();
      case WARNING -> log.warning();
      case NOTE -> log.info();
    };
  }

  /** Throws {@link ReportException} if a result fails, or input was lost. */
  void finish() {
    log.failOnLostInput(
        printed.stream().flatMap(each -> each.evidence().problems().stream()).distinct().toList());
    if (!failures.isEmpty()) {
      throw new ReportException(String.join(" ", failures));
    }
  }
}
