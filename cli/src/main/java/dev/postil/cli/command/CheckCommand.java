package dev.postil.cli.command;

import dev.postil.check.CheckReport;
import dev.postil.check.Issue;
import dev.postil.cli.terminal.JsonLines;
import dev.postil.cli.terminal.Terminal;
import dev.postil.index.AnnotationIndex;
import dev.postil.report.check.CheckOptions;
import dev.postil.report.check.CheckResult;
import dev.postil.report.check.OptionNameStyle;
import dev.postil.report.check.RuleIds;
import dev.postil.report.check.Sarif;
import dev.postil.report.check.SourceRoots;
import dev.postil.report.check.TextReport;
import dev.postil.report.check.WorkingTree;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.OptionSpec;

/** {@code postil check}. */
final class CheckCommand implements Command {
  @Override
  public void declare(CommandSpecBuilder spec) {
    String[] rules = RuleIds.all().toArray(String[]::new);
    spec.summary("Print annotations that do nothing or will throw, and how to fix them.")
        .repeatableOption(
            "--ignore", "RULE", "Leave out a rule: " + String.join(", ", rules) + ".", rules)
        .option(
            "--fail-on",
            "SEVERITY",
            "Exit with 1 on an error (the default), or on any warning too, listed or not.",
            "error",
            "warning")
        .flag(
            "--all",
            "List the libraries' warnings and the harmless ones too. Default: only count them.")
        .option(fileOption("--baseline", "Leave out the findings that this file accepts."))
        .option(fileOption("--write-baseline", "Accept all of today's findings in this file."))
        .option(fileOption("--sarif", "Write SARIF 2.1.0 to this file too, for code scanning."))
        .examples(
            "postil check app.jar",
            "postil check target/classes --classpath 'lib/*' --ignore missing-class",
            "# Fail on new dead annotations, such as @Transactional on a private method",
            "postil check app.jar --own --fail-on warning --baseline postil-baseline.txt");
  }

  private static OptionSpec.Builder fileOption(String name, String description) {
    return OptionSpec.builder(name).paramLabel("FILE").type(File.class).description(description);
  }

  @Override
  public ExitStatus run(CommandContext context) throws IOException {
    CheckOptions options =
        CheckOptions.parse(
            OptionNameStyle.COMMAND,
            context.values("--ignore"),
            context.value("--fail-on", "error"),
            context.has("--all"),
            file(context, "--baseline"),
            file(context, "--write-baseline"),
            file(context, "--sarif"));
    CheckReport report = context.check();
    AnnotationIndex index = report.index();
    if (index.reportsNothing()) {
      context.terminal().printMessage("the check fails, since it looked at no class");
      return ExitStatus.NEGATIVE_RESULT;
    }
    CheckResult result = CheckResult.of(report.issues(), List.of(index), options, Path.of(""));
    if (options.sarif() != null) {
      Sarif.write(result, index.problems(), workingTree(), "", options.sarif());
    }
    if (lacksDependencies(result, index)) {
      context
          .terminal()
          .printMessage(
              "note: annotations whose types are not on the path are not checked; add their jars with --classpath, or check the packaged application");
    }
    report.notices().forEach(notice -> context.terminal().printMessage("note: " + notice));
    print(result, context);
    return result.fails() ? ExitStatus.NEGATIVE_RESULT : ExitStatus.SUCCESS;
  }

  /** As when {@code target/classes} is given alone, which hides every dead annotation. */
  private static boolean lacksDependencies(CheckResult result, AnnotationIndex index) {
    return result.findings().stream()
        .filter(each -> each.rule().equals("missing-annotation-type"))
        .filter(each -> each.own().orElse(false) && !each.harmless())
        .flatMap(each -> each.subjects().stream())
        .anyMatch(annotation -> !index.knows(annotation.substring("@".length())));
  }

  private static @Nullable File file(CommandContext context, String option) {
    return context.values(option).isEmpty() ? null : new File(context.value(option, ""));
  }

  /** Outside a repository, the folders below could be a whole disk, and are not searched. */
  private static WorkingTree workingTree() {
    Path here = Path.of("").toAbsolutePath();
    Optional<Path> root = WorkingTree.rootAbove(here);
    List<Path> sources = root.map(SourceRoots::ofTree).orElseGet(() -> SourceRoots.ofModule(here));
    return new WorkingTree(root.orElse(here), sources, null, List.of());
  }

  private static void print(CheckResult result, CommandContext context) throws IOException {
    Terminal terminal = context.terminal();
    TextReport text = new TextReport(result);
    text.notes().forEach(note -> terminal.printMessage("note: " + note.text(), note.items()));
    if (context.has("--json")) {
      printJson(result.wroteBaseline() ? result.accepted() : result.findings(), terminal);
    } else {
      printText(text, terminal);
    }
  }

  private static void printJson(List<Issue> findings, Terminal terminal) throws IOException {
    try (JsonLines json = terminal.json()) {
      for (Issue finding : findings) {
        json.start()
            .put("rule", finding.rule())
            .put("severity", finding.severity().label())
            .put("element", finding.element())
            .put("source", finding.source())
            .put("message", finding.message())
            .put("file", finding.file())
            .put("line", finding.line().isPresent() ? finding.line().getAsInt() : null)
            .put("own", finding.own())
            .end();
      }
    }
  }

  private static void printText(TextReport text, Terminal terminal) throws IOException {
    for (TextReport.Group group : text.groups()) {
      boolean error = group.severity() == Issue.Severity.ERROR;
      terminal
          .print(
              error ? Terminal.Style.ERROR : Terminal.Style.WARNING,
              group.severity().label() + " " + group.rule())
          .print(": " + group.cause())
          .endLine();
      for (TextReport.Item item : group.items()) {
        terminal
            .print(item.element())
            .print(Terminal.Style.FAINT, item.source())
            .print(item.detail())
            .endLine();
      }
      if (!group.more().isEmpty()) {
        terminal.print(Terminal.Style.FAINT, group.more()).endLine();
      }
      terminal.endLine();
    }
    terminal.print(Terminal.Style.BOLD, text.summary()).endLine();
    Optional<String> unlisted = text.unlistedFailure();
    if (unlisted.isPresent()) {
      terminal.print(Terminal.Style.ERROR, unlisted.get()).endLine();
    }
  }
}
