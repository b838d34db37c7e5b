package dev.postil.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.Console;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Asks the operating system what this process's standard streams are connected to. */
final class ProcessStreams {
  static final int OUT = 1;
  static final int ERR = 2;

  private ProcessStreams() {}

  /** {@code System.console} cannot tell one stream from the other, so it is the last resort. */
  @SuppressWarnings("SystemConsoleNull") // From JDK 22 on, isTerminal is asked too.
  static boolean isTerminal(int descriptor) {
    String target = targetOf(descriptor);
    if (target != null) {
      return target.startsWith("/dev/pts/") || target.startsWith("/dev/tty");
    }
    Console console = System.console();
    try {
      return console != null
          && (Runtime.version().feature() < 22
              || (Boolean) Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }

  static boolean isPipe(int descriptor) {
    return String.valueOf(targetOf(descriptor)).startsWith("pipe:");
  }

  /** The columns of the terminal that a stream goes to, or 0 if the terminal does not say. */
  static int terminalWidth(int descriptor) {
    File device = new File(requireNonNullElse(targetOf(descriptor), "/dev/tty"));
    try {
      Process stty =
          new ProcessBuilder("stty", "size")
              .redirectInput(device)
              .redirectErrorStream(true)
              .start();
      try (InputStream output = stty.getInputStream()) {
        String rowsAndColumns = new String(output.readAllBytes(), UTF_8).strip();
        return Integer.parseInt(rowsAndColumns.substring(rowsAndColumns.indexOf(' ') + 1));
      }
    } catch (IOException | NumberFormatException noStty) {
      // picocli can ask Windows too, but is slower and knows no narrow terminals.
      return new UsageMessageSpec().autoWidth(true).width();
    }
  }

  private static @Nullable String targetOf(int descriptor) {
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
    } catch (IOException | UnsupportedOperationException noProcFolder) {
      return null;
    }
  }
}
