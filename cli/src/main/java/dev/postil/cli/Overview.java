package dev.postil.cli;

import static java.util.Objects.requireNonNullElse;

import dev.postil.cli.arguments.Picocli;
import dev.postil.cli.command.Command;
import dev.postil.cli.command.Names;
import dev.postil.cli.terminal.Terminal;
import java.io.IOException;
import java.util.List;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** What {@code postil} does with no command that scans: help, its version and shell completion. */
final class Overview {
  private Overview() {}

  static int run(String[] args, Terminal terminal) throws IOException {
    CommandLine all = new CommandLine(spec());
    String first = args.length == 0 ? "" : args[0];
    return switch (first) {
      case "-h", "--help", "help" ->
          printHelp(
              args.length > 1 ? all.getSubcommands().getOrDefault(args[1], all) : all, terminal);
      case "-V", "--version" -> {
        terminal
            .print(
                "postil "
                    + requireNonNullElse(
                        Overview.class.getPackage().getImplementationVersion(), "(not packaged)"))
            .endLine();
        yield Command.DONE;
      }
      case "completion" -> {
        terminal.printTrusted(AutoComplete.bash("postil", all));
        yield Command.DONE;
      }
      default -> {
        String what =
            first.isEmpty() || first.startsWith("-")
                ? "name a command first"
                : "there is no command called " + first + Names.suggestion(first, Command.NAMES);
        terminal.note(
            what, List.of("Commands: " + String.join(", ", Command.NAMES), "See: postil --help"));
        yield Command.REFUSED;
      }
    };
  }

  static int printHelp(CommandLine command, Terminal terminal) throws IOException {
    terminal.printTrusted(
        command.getUsageMessage(
            terminal.hasColour() ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF));
    return Command.DONE;
  }

  private static CommandSpec spec() {
    CommandSpec spec =
        CommandSpec.create()
            .name("postil")
            .addOption(Picocli.help())
            .addOption(
                OptionSpec.builder("-V", "--version")
                    .versionHelp(true)
                    .description("Show the version.")
                    .build());
    spec.usageMessage()
        .width(100)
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
      spec.addSubcommand(name, Picocli.description(Command.syntaxOf(name)));
    }
    CommandSpec completion = CommandSpec.create();
    completion
        .usageMessage()
        .description("Print completion for bash and zsh: source <(postil completion)");
    return spec.addSubcommand("completion", completion);
  }
}
