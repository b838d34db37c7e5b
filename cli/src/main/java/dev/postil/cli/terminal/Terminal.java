package dev.postil.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.postil.report.ControlCharacters;
import java.io.BufferedOutputStream;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Standard output and standard error. Text is escaped here, so that none can control the terminal.
 */
public final class Terminal {
  /** An ANSI style, used where colour is on. */
  public enum Style {
    PLAIN(""),
    BOLD("1"),
    FAINT("2"),
    ERROR("31"),
    WARNING("33"),
    ANNOTATION("36");

    private final String code;

    Style(String code) {
      this.code = code;
    }
  }

  private final OutputStream out;
  private final PrintStream err;
  private final boolean outIsTerminal;
  private final boolean errIsTerminal;
  private final boolean colour;

  public Terminal(
      OutputStream out,
      OutputStream err,
      boolean outIsTerminal,
      boolean errIsTerminal,
      Map<String, String> environment) {
    this.out = new BufferedOutputStream(out, 1 << 16);
    this.err = new PrintStream(err, true, UTF_8);
    boolean dumb = "dumb".equals(environment.get("TERM"));
    this.outIsTerminal = outIsTerminal;
    this.errIsTerminal = errIsTerminal && !dumb;
    this.colour = outIsTerminal && !dumb && environment.getOrDefault("NO_COLOR", "").isEmpty();
  }

  /** Writes to the descriptors themselves, since {@code System.out} hides a closed pipe. */
  public static Terminal ofProcess() {
    return new Terminal(
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        isTerminal(1),
        isTerminal(2),
        System.getenv());
  }

  /** {@code System.console} cannot tell one stream from the other, so it is the last resort. */
  @SuppressWarnings("SystemConsoleNull") // From JDK 22 on, isTerminal is asked too.
  private static boolean isTerminal(int descriptor) {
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

  private static @Nullable String targetOf(int descriptor) {
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
    } catch (IOException | UnsupportedOperationException noProcFolder) {
      return null;
    }
  }

  /** Whether a write failed because the reader has gone, as {@code head} does. */
  public static boolean isClosedPipe(IOException failure) {
    return String.valueOf(failure.getMessage()).contains("pipe")
        || String.valueOf(targetOf(1)).startsWith("pipe:");
  }

  public boolean hasColour() {
    return colour;
  }

  public Terminal print(String text) throws IOException {
    return print(Style.PLAIN, text);
  }

  public Terminal print(Style style, String text) throws IOException {
    boolean styled = colour && style != Style.PLAIN;
    return printUnescaped(
        styled
            ? "\033[" + style.code + "m" + ControlCharacters.escape(text) + "\033[0m"
            : ControlCharacters.escape(text));
  }

  /** Prints Postil's own text as it is. */
  public Terminal printUnescaped(String text) throws IOException {
    out.write(text.getBytes(UTF_8));
    return this;
  }

  public void endLine() throws IOException {
    out.write('\n');
  }

  public JsonLines json() throws IOException {
    return new JsonLines(out, outIsTerminal);
  }

  public void flush() throws IOException {
    out.flush();
  }

  /** Prints a line on standard error, with indented lines below it. */
  public void printMessage(String line, List<String> indented) {
    err.print("postil: " + ControlCharacters.escape(line) + "\n");
    for (String each : indented) {
      err.print("  " + ControlCharacters.escape(each) + "\n");
    }
  }

  public void printMessage(String line) {
    printMessage(line, List.of());
  }

  /** A bar on standard error; null unless that is a terminal. */
  public @Nullable ProgressBar progressBar() {
    return errIsTerminal ? new ProgressBar(err, System::nanoTime) : null;
  }
}
