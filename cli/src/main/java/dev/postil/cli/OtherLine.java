package dev.postil.cli;

import dev.postil.cli.arguments.Picocli;
import dev.postil.cli.command.Command;
import dev.postil.cli.command.Invocation;
import dev.postil.cli.command.Names;
import dev.postil.cli.terminal.Terminal;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.ParseResult;

/** Runs a command whose line is not plain: it asks for help, is wrong, or has {@code --in=a}. */
final class OtherLine {
  private OtherLine() {}

  static int run(String command, String[] line, Terminal terminal) throws IOException {
    CommandLine parser = Picocli.parser("postil " + command, Command.syntaxOf(command));
    try {
      ParseResult parsed = parser.parseArgs(line);
      if (parsed.isUsageHelpRequested()) {
        return Overview.printHelp(parser, terminal);
      }
      return Invocation.run(Command.named(command), Picocli.arguments(parsed), terminal);
    } catch (CommandLine.ParameterException e) {
      String suggestion =
          e instanceof CommandLine.UnmatchedArgumentException unknown
              ? Names.suggestion(
                  unknown.getUnmatched().get(0), parser.getCommandSpec().optionsMap().keySet())
              : "";
      terminal.note(e.getMessage() + suggestion, List.of("See: postil " + command + " --help"));
      return Command.REFUSED;
    }
  }
}
