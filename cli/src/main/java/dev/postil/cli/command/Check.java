package dev.postil.cli.command;

import dev.postil.cli.arguments.Syntax;
import dev.postil.cli.terminal.Brief;
import dev.postil.cli.terminal.JsonLines;
import dev.postil.cli.terminal.Terminal;
import dev.postil.index.Finding;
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
final class Check implements Command {
  private static final int SHOWN_OF_A_WARNING = 3;
  private static final int SHOWN_OF_AN_ERROR = 10;

  @Override
  public void declare(Syntax syntax) {
    List<String> rules = Stream.of(Finding.Rule.values()).map(Finding.Rule::label).toList();
    syntax
        .summary("Print what will go wrong at run time, and how to mend it.")
        .values("--ignore", "RULE", "Leave out a rule: " + String.join(", ", rules) + ".", rules)
        .value(
            "--fail-on",
            "SEVERITY",
            "Exit with 1 on an error (the default), or on a warning too.",
            List.of("error", "warning"))
        .flag("--all", "List every finding. Default: the first few of each cause.")
        .examples(
            "postil check app.jar",
            "postil check target/classes --classpath 'lib/*' --ignore missing-class --fail-on warning");
  }

  @Override
  public int run(Invocation invocation) throws IOException {
    Set<Finding.Rule> ignored = EnumSet.noneOf(Finding.Rule.class);
    for (String label : invocation.words("--ignore")) {
      try {
        ignored.add(Finding.Rule.ofLabel(label));
      } catch (IllegalArgumentException e) {
        throw new Refusal("--ignore: " + e.getMessage());
      }
    }
    String failOn = invocation.value("--fail-on", "error").toLowerCase(Locale.ROOT);
    if (!failOn.equals("error") && !failOn.equals("warning")) {
      throw new Refusal("--fail-on takes error or warning, not '" + failOn + "'");
    }
    List<Finding> findings =
        invocation.scan().check().stream()
            .filter(finding -> !ignored.contains(finding.rule()))
            .toList();
    int errors =
        (int)
            findings.stream()
                .filter(finding -> finding.severity() == Finding.Severity.ERROR)
                .count();
    Terminal terminal = invocation.terminal();
    if (invocation.has("--json")) {
      printJson(findings, terminal);
    } else {
      printText(findings, invocation.has("--all"), terminal);
      terminal
          .print(
              Terminal.Style.BOLD,
              Brief.count(errors, "error")
                  + ", "
                  + Brief.count(findings.size() - errors, "warning"))
          .endLine();
    }
    return (failOn.equals("error") ? errors : findings.size()) > 0 ? NEGATIVE : DONE;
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
            .print("  " + Brief.id(finding.element()))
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
