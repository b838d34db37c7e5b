package dev.postil.cli.command;

import dev.postil.check.CheckReport;
import dev.postil.check.Checker;
import dev.postil.check.Issue;
import dev.postil.check.RuleDescription;
import dev.postil.check.Settings;
import dev.postil.check.Upgrade;
import dev.postil.cli.terminal.JsonLines;
import dev.postil.cli.terminal.Terminal;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexBuilder;
import dev.postil.report.ReportException;
import dev.postil.report.check.Baseline;
import dev.postil.report.check.CheckOptions;
import dev.postil.report.check.CheckResult;
import dev.postil.report.check.Coverage;
import dev.postil.report.check.Evidence;
import dev.postil.report.check.OptionNameStyle;
import dev.postil.report.check.ReportFormat;
import dev.postil.report.check.TextReport;
import dev.postil.report.check.UpgradeText;
import dev.postil.report.format.Reports;
import dev.postil.report.format.WorkflowCommands;
import dev.postil.report.source.WorkingTree;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.OptionSpec;

/** {@code postil check}. */
final class CheckCommand implements Command {
  @Override
  public void declare(CommandSpecBuilder spec) {
    spec.summary("Print annotations that do nothing or will throw, and how to fix them.")
        .repeatableOption(
            "--ignore",
            "RULE",
            "Leave out a rule, by the id that its findings show.",
            Checker.rules().stream().map(RuleDescription::id).toArray(String[]::new))
        .option(
            "--fail-on",
            "SEVERITY",
            "Exit with 1 on an error (the default); on any warning too, listed or not, and if the check is incomplete; or never.",
            "error",
            "warning",
            "never")
        .flag(
            "--all",
            "List the notes, the libraries' warnings and the harmless ones too. Default: only count them.")
        .option(configOption())
        .repeatablePathOption(
            "--upgrade-to",
            "Put these jars, such as 'new/*', in the place of the application's libraries, and list only what would stop working.")
        .option(fileOption("--baseline", "Leave out the findings that this file accepts."))
        .option(fileOption("--write-baseline", "Accept all of today's findings in this file."))
        .option(
            "--format",
            "FORMAT",
            "Print text (the default), or workflow commands for github.",
            "text",
            "github");
    for (ReportFormat format : ReportFormat.values()) {
      spec.option(fileOption("--" + format.option(), format.help()));
    }
    spec.examples(
        "postil check app.jar",
        "postil check target/classes --classpath 'lib/*' --ignore missing-class",
        "postil check app.jar --upgrade-to 'new/*' --html upgrade.html",
        "# Fail on new dead annotations, such as @Transactional on a private method",
        "postil check app.jar --own --fail-on warning --baseline postil-baseline.txt");
  }

  static OptionSpec.Builder configOption() {
    return fileOption(
        "--config", "Read the settings from this file. Default: postil.yaml, if there is one.");
  }

  private static OptionSpec.Builder fileOption(String name, String description) {
    return OptionSpec.builder(name).paramLabel("FILE").type(File.class).description(description);
  }

  /** Those that the command does not take, or that were not given, have their defaults. */
  static CheckOptions options(CommandContext context) {
    List<String> names =
        new ArrayList<>(List.of("failOn", "format", "config", "baseline", "writeBaseline"));
    List.of(ReportFormat.values()).forEach(format -> names.add(format.option()));
    Map<String, String> typed = new HashMap<>();
    for (String name : names) {
      context.values(OptionNameStyle.COMMAND.option(name)).forEach(value -> typed.put(name, value));
    }
    typed.put("ignore", String.join(",", context.values("--ignore")));
    typed.put("all", String.valueOf(context.has("--all")));
    return CheckOptions.parse(
        OptionNameStyle.COMMAND, typed, Path.of(""), InputOptions.namedFiles(context));
  }

  @Override
  public ExitStatus run(CommandContext context) throws IOException {
    CheckOptions options = options(context);
    if (options.forGitHub() && context.has("--json")) {
      throw new ReportException("--format github and --json both print the findings; give one");
    }
    List<String> libraries = context.values("--upgrade-to");
    WorkingTree tree = WorkingTree.around(Path.of(""), InputOptions.namedFiles(context));
    Upgrade upgrade;
    CheckReport report;
    try {
      upgrade = libraries.isEmpty() ? null : context.upgrade(libraries, options.settings());
      report = upgrade == null ? context.check(options.settings()) : upgrade.before();
    } catch (ReportException e) {
      context.decide(ExitStatus.USAGE_ERROR);
      reportOnly(
          Evidence.ofNothing(List.of(String.valueOf(e.getMessage())), List.of(), tree.home()),
          options,
          context);
      throw e;
    }
    AnnotationIndex index = report.index();
    if (index.reportsNothing()) {
      return lookedAtNothing(index, tree, options, context);
    }
    // An upgrade lists few of the findings, so it says nothing of a baseline's other entries.
    Coverage seen = upgrade != null ? Coverage.NOTHING : coverage(index, tree, options, context);
    Evidence evidence = upgrade == null ? Evidence.of(report, tree) : Evidence.of(upgrade, tree);
    CheckResult result = CheckResult.of(evidence, options, seen, Path.of(""));
    result.writeBaseline(seen);
    options.reports().forEach((format, file) -> Reports.write(format, result, upgrade, "", file));
    ExitStatus status =
        context.decide(result.fails() ? ExitStatus.NEGATIVE_RESULT : ExitStatus.SUCCESS);
    print(result, upgrade, context);
    return status;
  }

  /** With {@code --own}, the libraries are checked only if a baseline has an entry left over. */
  private static Coverage coverage(
      AnnotationIndex index, WorkingTree tree, CheckOptions options, CommandContext context) {
    Map<Settings, Set<String>> inLibraries = new HashMap<>();
    return new Coverage(
        name -> index.element(name).isPresent(),
        tree::hasSourceOf,
        context.has("--in"),
        entry ->
            context.has("--own")
                && inLibraries
                    .computeIfAbsent(
                        options.settings(), settings -> librariesEntries(settings, context))
                    .contains(entry));
  }

  private static Set<String> librariesEntries(Settings settings, CommandContext context) {
    IndexBuilder builder = AnnotationIndex.builder();
    InputOptions.applyAllButOwn(context, builder);
    return Checker.check(builder, settings).issues().stream()
        .filter(CheckResult::isInLibrary)
        .flatMap(finding -> Baseline.entriesOf(finding).stream())
        .collect(Collectors.toSet());
  }

  private static ExitStatus lookedAtNothing(
      AnnotationIndex index, WorkingTree tree, CheckOptions options, CommandContext context)
      throws IOException {
    boolean passes =
        options.failOn() == CheckOptions.FailOn.NEVER && options.writeBaseline() == null;
    ExitStatus status = context.decide(passes ? ExitStatus.SUCCESS : ExitStatus.NEGATIVE_RESULT);
    context
        .terminal()
        .printMessage(
            "the check " + (passes ? "is incomplete" : "fails") + ", since it looked at no class");
    reportOnly(
        Evidence.ofNothing(List.of("it looked at no class"), index.problems(), tree.home()),
        options,
        context);
    return status;
  }

  /** Puts a gap into the reports, or those of an earlier run would pass for this one's. */
  private static void reportOnly(Evidence gap, CheckOptions options, CommandContext context)
      throws IOException {
    CheckResult result =
        new CheckResult(options, gap, List.of(), List.of(), List.of(), false, Path::toString);
    options.reports().forEach((format, file) -> Reports.write(format, result, "", file));
    if (options.forGitHub()) {
      printWorkflowCommands(result, context.terminal());
      context.terminal().flush();
    }
  }

  private static void print(CheckResult result, @Nullable Upgrade upgrade, CommandContext context)
      throws IOException {
    Terminal terminal = context.terminal();
    TextReport text = new TextReport(result);
    result.evidence().gaps().forEach(gap -> terminal.printMessage("note: " + gap));
    text.notes().forEach(note -> terminal.printMessage("note: " + note.text(), note.items()));
    if (context.has("--json")) {
      printJson(result.wroteBaseline() ? result.accepted() : result.findings(), upgrade, terminal);
      return;
    }
    if (result.options().forGitHub()) {
      printWorkflowCommands(result, terminal);
    } else if (upgrade != null) {
      printUpgrade(new UpgradeText(result, upgrade), terminal);
    } else {
      printGroups(text.groups(), terminal);
    }
    terminal
        .print(
            Terminal.Style.BOLD,
            upgrade == null || result.wroteBaseline()
                ? text.summary()
                : new UpgradeText(result, upgrade).summary())
        .endLine();
    Optional<String> unlisted = text.unlistedFailure();
    if (unlisted.isPresent()) {
      terminal.print(Terminal.Style.ERROR, unlisted.get()).endLine();
    }
    for (String line : text.examined()) {
      terminal.print(Terminal.Style.FAINT, line).endLine();
    }
  }

  private static void printWorkflowCommands(CheckResult result, Terminal terminal)
      throws IOException {
    for (String line : WorkflowCommands.of(result)) {
      terminal.printUnescaped(line + "\n");
    }
  }

  private static void printJson(List<Issue> findings, @Nullable Upgrade upgrade, Terminal terminal)
      throws IOException {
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
            .put("own", finding.own());
        if (upgrade != null) {
          json.put("caughtByCompiler", upgrade.isCaughtByCompiler(finding));
        }
        json.end();
      }
    }
  }

  private static void printUpgrade(UpgradeText text, Terminal terminal) throws IOException {
    for (UpgradeText.Part part : text.parts()) {
      if (!part.findings().isEmpty()) {
        terminal.print(Terminal.Style.BOLD, part.heading() + ":").endLine();
        terminal.endLine();
        printGroups(text.groups(part), terminal);
      }
    }
  }

  private static void printGroups(List<TextReport.Group> groups, Terminal terminal)
      throws IOException {
    for (TextReport.Group group : groups) {
      Terminal.Style style =
          switch (group.severity()) {
            case ERROR -> Terminal.Style.ERROR;
            case WARNING -> Terminal.Style.WARNING;
            case NOTE -> Terminal.Style.BOLD;
          };
      terminal
          .print(style, group.severity().label() + " " + group.rule())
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
  }
}
