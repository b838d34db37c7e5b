package dev.postil.cli;

import dev.postil.cli.command.Command;
import dev.postil.cli.command.Invocation;
import dev.postil.cli.command.Names;
import dev.postil.cli.command.Refusal;
import dev.postil.cli.command.Syntax;
import dev.postil.cli.terminal.Terminal;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.ParseResult;

/** Picks the command, and turns whatever ends it into a message and an exit status. */
public final class Main {
  private Main() {}

  /** Runs the command and exits. */
  public static void main(String[] args) {
    // Or picocli would look for java.sql and java.time at every start.
    System.setProperty("picocli.converters.excludes", ".*");
    System.setProperty("picocli.disable.closures", "true");
    System.exit(run(args, Terminal.ofProcess()));
  }

  static int run(String[] args, Terminal terminal) {
    try {
      int status =
          args.length > 0 && Command.NAMES.contains(args[0])
              ? runCommand(args, terminal)
              : Overview.run(args, terminal);
      terminal.flush();
      return status;
    } catch (Refusal refusal) {
      terminal.note(String.valueOf(refusal.getMessage()), refusal.lines());
    } catch (IOException e) {
      if (Terminal.isClosedPipe(e)) {
        return Command.DONE;
      }
      terminal.note("cannot write the output: " + e.getMessage());
    } catch (IllegalStateException damagedIndex) {
      terminal.note(String.valueOf(damagedIndex.getMessage()));
    } catch (OutOfMemoryError e) {
      terminal.note("the index does not fit in the heap; raise -Xmx, or narrow the scan with --in");
    }
    return Command.REFUSED;
  }

  /** Declares the one command that was named, since declaring all would slow every start. */
  private static int runCommand(String[] args, Terminal terminal) throws IOException {
    CommandLine parser =
        new CommandLine(Syntax.of(args[0]).name("postil " + args[0]))
            .setExpandAtFiles(false)
            .setOverwrittenOptionsAllowed(true);
    try {
      ParseResult arguments = parser.parseArgs(Arrays.copyOfRange(args, 1, args.length));
      if (arguments.isUsageHelpRequested()) {
        return Overview.printHelp(parser, terminal);
      }
      return Invocation.run(Command.named(args[0]), arguments, terminal);
    } catch (CommandLine.ParameterException e) {
      boolean unknown = e instanceof CommandLine.UnmatchedArgumentException;
      String typed =
          unknown ? ((CommandLine.UnmatchedArgumentException) e).getUnmatched().get(0) : "";
      terminal.note(
          e.getMessage()
              + (unknown
                  ? Names.suggestion(typed, parser.getCommandSpec().optionsMap().keySet())
                  : ""),
          List.of("See: postil " + args[0] + " --help"));
      return Command.REFUSED;
    }
  }
}
