package dev.postil.cli;

import dev.postil.check.names.Suggestions;
import dev.postil.cli.command.Command;
import dev.postil.cli.command.CommandContext;
import dev.postil.cli.command.ExitStatus;
import dev.postil.cli.terminal.Terminal;
import dev.postil.report.ReportException;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.ParseResult;

/** Picks the command, runs it, and turns any failure into a message and an exit status. */
public final class Main {
  private Main() {}

  /** Runs the command and exits. */
  public static void main(String[] args) {
    // Without these, picocli loads java.sql, java.time and Groovy support at every start.
    System.setProperty("picocli.converters.excludes", ".*");
    System.setProperty("picocli.disable.closures", "true");
    System.exit(run(args, Terminal.ofProcess()));
  }

  static int run(String[] args, Terminal terminal) {
    try {
      ExitStatus status =
          args.length > 0 && Command.NAMES.contains(args[0])
              ? runCommand(args[0], Arrays.copyOfRange(args, 1, args.length), terminal)
              : Help.run(args, terminal);
      terminal.flush();
      return status.code();
    } catch (ReportException e) {
      terminal.printMessage(String.valueOf(e.getMessage()), e.details());
    } catch (IOException e) {
      if (Terminal.isClosedPipe(e)) {
        return ExitStatus.SUCCESS.code();
      }
      terminal.printMessage("cannot write the output: " + e.getMessage());
    } catch (IllegalStateException damagedIndex) {
      terminal.printMessage(String.valueOf(damagedIndex.getMessage()));
    } catch (OutOfMemoryError e) {
      terminal.printMessage(
          "the index does not fit in the heap; raise -Xmx, or narrow the scan with --in");
    }
    return ExitStatus.USAGE_ERROR.code();
  }

  /** Declares only the chosen command to picocli, which keeps the start short. */
  private static ExitStatus runCommand(String name, String[] args, Terminal terminal)
      throws IOException {
    CommandLine parser =
        new CommandLine(Command.specOf(name).name("postil " + name))
            .setExpandAtFiles(false) // The library reads argument files, which hold only paths.
            .setOverwrittenOptionsAllowed(true);
    try {
      ParseResult parsed = parser.parseArgs(args);
      return parsed.isUsageHelpRequested()
          ? Help.print(parser, terminal)
          : new CommandContext(parsed, terminal).run(Command.named(name));
    } catch (CommandLine.ParameterException e) {
      String suggestion =
          e instanceof CommandLine.UnmatchedArgumentException unknown
              ? Suggestions.didYouMean(
                  unknown.getUnmatched().get(0), parser.getCommandSpec().optionsMap().keySet())
              : "";
      throw new ReportException(
          e.getMessage() + suggestion, List.of("See: postil " + name + " --help"));
    }
  }
}
