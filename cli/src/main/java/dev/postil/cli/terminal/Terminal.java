package dev.postil.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The two output streams. All text goes through here, so none of it can control the terminal. */
public final class Terminal {
  /** How text is set off where there is colour. */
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
  @SuppressWarnings("SystemConsoleNull") // Newer JDKs are asked in their own way.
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
    return printTrusted(
        styled ? "\033[" + style.code + "m" + escape(text) + "\033[0m" : escape(text));
  }

  /** Prints Postil's own text as it is. */
  public Terminal printTrusted(String text) throws IOException {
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

  /** Says something on standard error. */
  public void note(String line, List<String> indented) {
    err.print("postil: " + escape(line) + "\n");
    for (String each : indented) {
      err.print("  " + escape(each) + "\n");
    }
  }

  public void note(String line) {
    note(line, List.of());
  }

  /** A bar on standard error; null where nobody is watching. */
  public @Nullable ProgressBar progressBar() {
    return errIsTerminal ? new ProgressBar(err, System::nanoTime) : null;
  }

  /** Escapes control characters, those that reorder or hide text, and lone surrogates. */
  static String escape(String text) {
    StringBuilder escaped = null;
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      int category = c >= ' ' && c <= '~' ? Character.OTHER_SYMBOL : Character.getType(c);
      int end = at + Character.charCount(c);
      if (category >= Character.LINE_SEPARATOR && category <= Character.SURROGATE) {
        escaped = escaped != null ? escaped : new StringBuilder().append(text, 0, at);
        for (int i = at; i < end; i++) {
          escaped.append("\\u").append(HexFormat.of().toHexDigits(text.charAt(i)));
        }
      } else if (escaped != null) {
        escaped.appendCodePoint(c);
      }
      at = end;
    }
    return escaped == null ? text : escaped.toString();
  }
}
