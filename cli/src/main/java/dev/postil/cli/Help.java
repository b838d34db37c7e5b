package dev.postil.cli;

import static java.util.stream.Collectors.joining;

import dev.postil.check.names.Suggestions;
import dev.postil.cli.command.Command;
import dev.postil.cli.command.CommandSpecBuilder;
import dev.postil.cli.command.ExitStatus;
import dev.postil.cli.terminal.Terminal;
import dev.postil.report.ReportException;
import dev.postil.report.Version;
import java.io.IOException;
import java.util.List;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** The help, the version and shell completion: all that {@code postil} prints without a scan. */
final class Help {
  private static final int MIN_WIDTH = 55; // The least that picocli takes.
  private static final int MAX_WIDTH = 100;

  private Help() {}

  static ExitStatus run(String[] args, Terminal terminal) throws IOException {
    CommandLine all = new CommandLine(spec());
    String first = args.length == 0 ? "" : args[0];
    return switch (first) {
      case "-h", "--help", "help" ->
          print(args.length > 1 ? all.getSubcommands().getOrDefault(args[1], all) : all, terminal);
      case "-V", "--version" -> {
        terminal.print("postil " + Version.current()).endLine();
        yield ExitStatus.SUCCESS;
      }
      case "completion" -> {
        terminal.printUnescaped(AutoComplete.bash("postil", all));
        yield ExitStatus.SUCCESS;
      }
      default -> {
        String what =
            first.isEmpty() || first.startsWith("-")
                ? "name a command first"
                : "there is no command called "
                    + first
                    + Suggestions.didYouMean(first, Command.NAMES);
        throw new ReportException(
            what, List.of("Commands: " + String.join(", ", Command.NAMES), "See: postil --help"));
      }
    };
  }

  static ExitStatus print(CommandLine command, Terminal terminal) throws IOException {
    int width = terminal.isInteractive() ? terminal.width() : Integer.MAX_VALUE;
    UsageMessageSpec usage = command.getCommandSpec().usageMessage();
    usage.width(Math.max(MIN_WIDTH, Math.min(MAX_WIDTH, width)));
    usage
        .sectionMap()
        .put(
            UsageMessageSpec.SECTION_KEY_FOOTER,
            help ->
                String.join("\n", usage.footer())
                    .lines()
                    .map(line -> wrapExample(line, width) + "\n")
                    .collect(joining()));
    terminal.printUnescaped(
        command.getUsageMessage(
            terminal.hasColour() ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF));
    return ExitStatus.SUCCESS;
  }

  /** Continues a long command with a backslash, so that it can still be pasted into a shell. */
  private static String wrapExample(String example, int width) {
    boolean comment = example.startsWith("#");
    String indent = comment ? "  # " : "      ";
    StringBuilder rows = new StringBuilder();
    String rest = "  " + example;
    while (rest.length() > width) {
      int end = rest.lastIndexOf(comment ? " " : " -", width - 2);
      if (end <= indent.length()) {
        break;
      }
      rows.append(rest, 0, end).append(comment ? "\n" : " \\\n");
      rest = indent + rest.substring(end + 1);
    }
    return rows + rest;
  }

  private static CommandSpec spec() {
    CommandSpec spec =
        CommandSpec.create()
            .name("postil")
            .addOption(CommandSpecBuilder.helpOption())
            .addOption(
                OptionSpec.builder("-V", "--version")
                    .versionHelp(true)
                    .description("Show the version.")
                    .build());
    spec.usageMessage()
        .customSynopsis("postil COMMAND [OPTIONS] PATH...")
        .description("Finds and checks annotations in jars and class files, without running them.")
        .footerHeading("%nExamples:%n")
        .footer(
            "postil find FunctionalInterface jrt:/java.base",
            "postil check app.jar",
            "postil explain Checkout app.jar",
            "postil find --help",
            String.join("\n", Command.COMMON_QUESTIONS))
        .exitCodeListHeading("%nExit status:%n")
        .exitCodeList(
            UsageMessageSpec.keyValuesMap(
                "0:done",
                "1:find, show or explain found nothing, or check failed",
                "2:wrong usage, a question that cannot be answered, or no readable input",
                "3:some input was damaged, missing or over a limit; the rest was reported"));
    for (String name : Command.NAMES) {
      spec.addSubcommand(name, Command.specOf(name));
    }
    CommandSpec completion = CommandSpec.create();
    completion
        .usageMessage()
        .description("Print completion for bash and zsh: source <(postil completion)");
    return spec.addSubcommand("completion", completion);
  }
}
