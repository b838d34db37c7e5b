package dev.postil.cli.command;

import dev.postil.cli.terminal.JsonLines;
import dev.postil.cli.terminal.ShortText;
import dev.postil.cli.terminal.Terminal;
import dev.postil.index.Finding;
import dev.postil.report.Plurals;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** {@code postil check}. */
final class CheckCommand implements Command {
  private static final int SHOWN_OF_A_WARNING = 3;
  private static final int SHOWN_OF_AN_ERROR = 10;

  @Override
  public void declare(CommandSpecBuilder spec) {
    String[] rules =
        Stream.of(Finding.Rule.values()).map(Finding.Rule::label).toArray(String[]::new);
    spec.summary("Print what will go wrong at run time, and how to mend it.")
        .repeatableOption(
            "--ignore", "RULE", "Leave out a rule: " + String.join(", ", rules) + ".", rules)
        .option(
            "--fail-on",
            "SEVERITY",
            "Exit with 1 on an error (the default), or on a warning too.",
            "error",
            "warning")
        .flag("--all", "List every finding. Default: the first few of each cause.")
        .examples(
            "postil check app.jar",
            "postil check target/classes --classpath 'lib/*' --ignore missing-class --fail-on warning");
  }

  @Override
  public ExitStatus run(CommandContext context) throws IOException {
    Set<Finding.Rule> ignored = EnumSet.noneOf(Finding.Rule.class);
    for (String label : context.commaSeparated("--ignore")) {
      try {
        ignored.add(Finding.Rule.ofLabel(label));
      } catch (IllegalArgumentException e) {
        throw new CommandException("--ignore: " + e.getMessage());
      }
    }
    String failOn = context.value("--fail-on", "error").toLowerCase(Locale.ROOT);
    if (!failOn.equals("error") && !failOn.equals("warning")) {
      throw new CommandException("--fail-on takes error or warning, not '" + failOn + "'");
    }
    List<Finding> findings =
        context.scan().check().stream()
            .filter(finding -> !ignored.contains(finding.rule()))
            .toList();
    int errors =
        (int)
            findings.stream()
                .filter(finding -> finding.severity() == Finding.Severity.ERROR)
                .count();
    Terminal terminal = context.terminal();
    if (context.has("--json")) {
      printJson(findings, terminal);
    } else {
      printText(findings, context.has("--all"), terminal);
      terminal
          .print(
              Terminal.Style.BOLD,
              Plurals.count(errors, "error")
                  + ", "
                  + Plurals.count(findings.size() - errors, "warning"))
          .endLine();
    }
    return (failOn.equals("error") ? errors : findings.size()) > 0
        ? ExitStatus.NEGATIVE_RESULT
        : ExitStatus.SUCCESS;
  }

  private static void printJson(List<Finding> findings, Terminal terminal) throws IOException {
    try (JsonLines json = terminal.json()) {
      for (Finding finding : findings) {
        json.start()
            .put("rule", finding.rule().label())
            .put("severity", finding.severity().label())
            .put("element", finding.element())
            .put("source", finding.source())
            .put("message", finding.message())
            .end();
      }
    }
  }

  private static void printText(List<Finding> findings, boolean all, Terminal terminal)
      throws IOException {
    Map<String, List<Finding>> byCause = new LinkedHashMap<>();
    for (Finding finding : findings) {
      byCause
          .computeIfAbsent(finding.rule() + finding.cause(), cause -> new ArrayList<>())
          .add(finding);
    }
    for (List<Finding> group : byCause.values()) {
      Finding first = group.get(0);
      boolean error = first.severity() == Finding.Severity.ERROR;
      terminal
          .print(
              error ? Terminal.Style.ERROR : Terminal.Style.WARNING,
              first.severity().label() + " " + first.rule().label())
          .print(": " + first.cause())
          .endLine();
      int limit = error ? SHOWN_OF_AN_ERROR : SHOWN_OF_A_WARNING;
      int shown = all || group.size() <= limit + 1 ? group.size() : limit;
      for (Finding finding : group.subList(0, shown)) {
        terminal
            .print("  " + ShortText.ofId(finding.element()))
            .print(Terminal.Style.FAINT, " in " + finding.source())
            .print(finding.detail().map(detail -> ": " + detail).orElse(""))
            .endLine();
      }
      if (shown < group.size()) {
        terminal
            .print(
                Terminal.Style.FAINT, "  and " + (group.size() - shown) + " more; --all lists them")
            .endLine();
      }
      terminal.endLine();
    }
  }
}
