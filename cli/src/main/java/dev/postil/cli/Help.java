package dev.postil.cli;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.postil.cli.command.Command;
import dev.postil.cli.command.CommandException;
import dev.postil.cli.command.CommandSpecBuilder;
import dev.postil.cli.command.ExitStatus;
import dev.postil.cli.command.Suggestions;
import dev.postil.cli.terminal.Terminal;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** The help, the version and shell completion: all that {@code postil} prints without a scan. */
final class Help {
  private static final int MIN_WIDTH = 55; // The least that picocli takes.
  private static final int MAX_WIDTH = 100;
  private static final String CONTINUED = "      ";

  private Help() {}

  static ExitStatus run(String[] args, Terminal terminal) throws IOException {
    CommandLine all = new CommandLine(spec());
    String first = args.length == 0 ? "" : args[0];
    return switch (first) {
      case "-h", "--help", "help" ->
          print(args.length > 1 ? all.getSubcommands().getOrDefault(args[1], all) : all, terminal);
      case "-V", "--version" -> {
        terminal
            .print(
                "postil "
                    + requireNonNullElse(
                        Help.class.getPackage().getImplementationVersion(), "(not packaged)"))
            .endLine();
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
        throw new CommandException(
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
                Stream.of(usage.footer())
                    .map(line -> wrapExample(line, width) + "\n")
                    .collect(joining()));
    terminal.printUnescaped(
        command.getUsageMessage(
            terminal.hasColour() ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF));
    return ExitStatus.SUCCESS;
  }

  /** Continues a long example with a backslash, so that it can still be pasted into a shell. */
  private static String wrapExample(String line, int width) {
    boolean isCommand = line.startsWith("  postil") || line.startsWith(CONTINUED);
    int end = line.lastIndexOf(' ', width - 2);
    if (line.length() <= width || end <= CONTINUED.length()) {
      return line;
    }
    return line.substring(0, end)
        + (isCommand ? " \\\n" : "\n")
        + wrapExample((isCommand ? CONTINUED : "     ") + line.substring(end + 1), width);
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
        .description(
            "Tells what is annotated in jars and class files, as the JDK would, without loading them.")
        .footer(
            "",
            "Examples:",
            "  postil find FunctionalInterface jrt:/java.base",
            "  postil find RequestMapping --meta app.jar",
            "  postil check lib/",
            "  postil find --help",
            "",
            "Exit status:",
            "  0  done",
            "  1  find or show found nothing, or check found an error",
            "  2  wrong usage, or no readable input",
            "  3  some input was damaged or over a limit, and the rest was reported");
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
