package dev.postil.cli;

import dev.postil.cli.arguments.Arguments;
import dev.postil.cli.arguments.PlainLine;
import dev.postil.cli.command.Command;
import dev.postil.cli.command.Invocation;
import dev.postil.cli.command.Refusal;
import dev.postil.cli.terminal.Terminal;
import java.io.IOException;
import java.util.Arrays;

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

  private static int runCommand(String[] args, Terminal terminal) throws IOException {
    String[] line = Arrays.copyOfRange(args, 1, args.length);
    Arguments plain = PlainLine.read(Command.syntaxOf(args[0]), line);
    return plain == null
        ? OtherLine.run(args[0], line, terminal)
        : Invocation.run(Command.named(args[0]), plain, terminal);
  }
}
