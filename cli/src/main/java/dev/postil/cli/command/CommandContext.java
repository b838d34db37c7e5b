package dev.postil.cli.command;

import dev.postil.check.CheckReport;
import dev.postil.check.Checker;
import dev.postil.check.Settings;
import dev.postil.check.Upgrade;
import dev.postil.cli.terminal.ProgressBar;
import dev.postil.cli.terminal.Terminal;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexBuilder;
import dev.postil.index.Problem;
import dev.postil.report.ReportException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** One run of a command: its arguments, its terminal, and the scan that all commands begin with. */
public final class CommandContext {
  private final ParseResult arguments;
  private final Terminal terminal;
  private boolean incomplete;
  private ExitStatus decided = ExitStatus.SUCCESS;

  public CommandContext(ParseResult arguments, Terminal terminal) {
    this.arguments = arguments;
    this.terminal = terminal;
  }

  /** Runs a command. An answer from damaged input may be wrong, so that status wins over others. */
  public ExitStatus run(Command command) throws IOException {
    try {
      decided = command.run(this);
      terminal.flush();
    } catch (IOException e) {
      if (!Terminal.isClosedPipe(e)) {
        throw e;
      }
      terminal.discardOutput();
    }
    return incomplete ? ExitStatus.INCOMPLETE : decided;
  }

  /** Settles the status before printing, so that it holds if the reader closes the pipe. */
  ExitStatus decide(ExitStatus status) {
    decided = status;
    return status;
  }

  Terminal terminal() {
    return terminal;
  }

  String operand() {
    return arguments.matchedPositionalValue(0, "");
  }

  /** The paths as they were typed, since one may be a class path string or a URL. */
  List<String> paths() {
    List<PositionalParamSpec> positionals = arguments.commandSpec().positionalParameters();
    return positionals.get(positionals.size() - 1).originalStringValues();
  }

  /** Whether an option was given, and not as {@code --flag=false}. */
  boolean has(String option) {
    return !Boolean.FALSE.equals(arguments.<Object>matchedOptionValue(option, false));
  }

  String value(String option, String otherwise) {
    List<String> values = values(option);
    return values.isEmpty() ? otherwise : values.get(values.size() - 1);
  }

  List<String> values(String option) {
    OptionSpec matched = arguments.matchedOption(option);
    return matched == null ? List.of() : matched.originalStringValues();
  }

  /** As {@link #values}, where one argument may hold several with commas between. */
  List<String> commaSeparated(String option) {
    return splitAtCommas(values(option));
  }

  static List<String> splitAtCommas(List<String> values) {
    List<String> items = new ArrayList<>();
    for (String value : values) {
      for (String item : value.split(",", -1)) {
        items.add(item.strip());
      }
    }
    return items;
  }

  /** Whether the output can show a source file and line: as JSON, or as text for a person. */
  boolean showsSourceLines() {
    return has("--json") || terminal.isInteractive();
  }

  /** Skips what only outlines and source positions need: members with no annotation, and lines. */
  static IndexBuilder annotationsOnly() {
    return AnnotationIndex.builder().annotatedMembersOnly().withoutDebugInfo();
  }

  AnnotationIndex scan() {
    return scan(AnnotationIndex.builder());
  }

  /** Scans the paths, reports the problems, and returns the view that was asked for. */
  AnnotationIndex scan(IndexBuilder builder) {
    AnnotationIndex index = read(builder, IndexBuilder::scan);
    reportProblems(index);
    return has("--runtime") ? index.runtimeView() : index;
  }

  /** Checks the paths, and reports the problems of their scan. */
  CheckReport check(Settings settings) {
    CheckReport report = read(AnnotationIndex.builder(), paths -> Checker.check(paths, settings));
    reportProblems(report.index());
    return report;
  }

  /**
   * Checks the paths with their libraries and with others, and reports the problems of both scans.
   */
  Upgrade upgrade(List<String> libraries, Settings settings) {
    Upgrade upgrade;
    try {
      upgrade = read(AnnotationIndex.builder(), paths -> Upgrade.check(paths, libraries, settings));
    } catch (IllegalArgumentException e) {
      throw new ReportException("--upgrade-to: " + e.getMessage());
    }
    reportProblems(upgrade.before().index());
    upgrade.after().index().problems().stream()
        .filter(each -> !upgrade.before().index().problems().contains(each))
        .forEach(this::report);
    return upgrade;
  }

  private void report(Problem problem) {
    terminal.printMessage(problem.isError() ? problem.toString() : "note: " + problem);
    incomplete |= problem.isError();
  }

  private <T> T read(IndexBuilder builder, Function<IndexBuilder, T> reader) {
    InputOptions.apply(this, builder);
    InputOptions.noteExpandedWildcard(arguments.originalArgs(), terminal);
    ProgressBar bar = terminal.progressBar();
    T result = reader.apply(bar == null ? builder : builder.onProgress(bar));
    if (bar != null) {
      bar.erase();
    }
    return result;
  }

  /** Scans again, with the classes that {@code --in} passes over. It reports no problem twice. */
  AnnotationIndex scanWholePath() {
    IndexBuilder builder = annotationsOnly();
    InputOptions.apply(this, builder);
    return builder.readWholePath().scan();
  }

  private void reportProblems(AnnotationIndex index) {
    Set<String> readable = new HashSet<>(index.sources());
    for (Problem problem : index.problems()) {
      report(problem);
      if (problem.isError() && problem.entry().isEmpty() && index.size() == 0) {
        readable.remove(problem.source());
      }
    }
    String place = has("--in") ? "these paths and packages" : "these paths";
    if (has("--own") && index.reportsNothing() && (index.size() > 0 || !incomplete)) {
      throw new ReportException(
          "--own: "
              + place
              + " hold no class "
              + (incomplete ? "that is known to be" : "of")
              + " the application's own; leave out --own to search the libraries");
    }
    if (readable.isEmpty()) {
      throw new ReportException("no readable input");
    }
    if (!incomplete && index.reportsNothing()) {
      terminal.printMessage("note: there are no class files in " + place);
    }
  }
}
