package dev.postil.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.postil.report.ControlCharacters;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Standard output and standard error. Text is escaped here, so that none can control the terminal.
 * On a terminal, lines are wrapped to its width; a pipe or file gets them as they are.
 */
public final class Terminal {
  /** An ANSI style, used where colour is on. */
  public enum Style {
    PLAIN(""),
    BOLD("1"),
    FAINT("2"),
    ERROR("31"),
    GOOD("32"),
    WARNING("33"),
    ANNOTATION("36");

    private final String code;

    Style(String code) {
      this.code = code;
    }

    private String start() {
      return this == PLAIN ? "" : "\033[" + code + "m";
    }

    private String end() {
      return this == PLAIN ? "" : "\033[0m";
    }
  }

  private static final int DEFAULT_WIDTH = 80;
  private static final int MIN_WIDTH = 20;

  private OutputStream out;
  private final PrintStream err;
  private final boolean outIsTerminal;
  private final boolean errIsTerminal;
  private final boolean dumb;
  private final boolean colour;

  /** 0 until it is known. Asking the terminal starts a process, so it is put off. */
  private int width;

  /** The line that is being printed to a terminal, and the style of each of its characters. */
  private final StringBuilder line = new StringBuilder();

  private final List<Style> styles = new ArrayList<>();

  public Terminal(
      OutputStream out,
      OutputStream err,
      boolean outIsTerminal,
      boolean errIsTerminal,
      Map<String, String> environment) {
    this.out = new BufferedOutputStream(out, 1 << 16);
    this.err = new PrintStream(err, true, UTF_8);
    this.outIsTerminal = outIsTerminal;
    this.errIsTerminal = errIsTerminal;
    this.dumb = "dumb".equals(environment.get("TERM"));
    this.colour = outIsTerminal && !dumb && environment.getOrDefault("NO_COLOR", "").isEmpty();
    String columns = environment.get("COLUMNS");
    this.width = columns != null && columns.matches("[0-9]{1,5}") ? Integer.parseInt(columns) : 0;
  }

  /** Writes to the descriptors themselves, since {@code System.out} hides a closed pipe. */
  public static Terminal ofProcess() {
    return new Terminal(
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        ProcessStreams.isTerminal(ProcessStreams.OUT),
        ProcessStreams.isTerminal(ProcessStreams.ERR),
        System.getenv());
  }

  /** Whether a write failed because the reader has gone, as {@code head} does. */
  public static boolean isClosedPipe(IOException failure) {
    return String.valueOf(failure.getMessage()).contains("pipe")
        || ProcessStreams.isPipe(ProcessStreams.OUT);
  }

  /** Whether standard output is a terminal, and so is read by a person and not by a script. */
  public boolean isInteractive() {
    return outIsTerminal;
  }

  public boolean hasColour() {
    return colour;
  }

  /** The columns of the terminal: {@code COLUMNS}, or else what the terminal says. */
  public int width() {
    if (width <= 0) {
      int asked =
          ProcessStreams.terminalWidth(outIsTerminal ? ProcessStreams.OUT : ProcessStreams.ERR);
      width = asked > 0 ? asked : DEFAULT_WIDTH;
    }
    return Math.max(width, MIN_WIDTH);
  }

  public Terminal print(String text) throws IOException {
    return print(Style.PLAIN, text);
  }

  public Terminal print(Style style, String text) throws IOException {
    String escaped = ControlCharacters.escape(text);
    if (!outIsTerminal) {
      return printUnescaped(escaped);
    }
    line.append(escaped);
    styles.addAll(Collections.nCopies(escaped.length(), colour ? style : Style.PLAIN));
    return this;
  }

  /** Prints whole lines of Postil's own text as they are. */
  public Terminal printUnescaped(String text) throws IOException {
    out.write(text.getBytes(UTF_8));
    return this;
  }

  public void endLine() throws IOException {
    if (!outIsTerminal) {
      out.write('\n');
      return;
    }
    for (LineWrapper.Row row : LineWrapper.wrap(line.toString(), width())) {
      printUnescaped(" ".repeat(row.indent()) + styled(row.start(), row.end()) + "\n");
    }
    line.setLength(0);
    styles.clear();
  }

  private String styled(int start, int end) {
    StringBuilder text = new StringBuilder();
    Style current = Style.PLAIN;
    for (int at = start; at < end; at++) {
      if (styles.get(at) != current) {
        text.append(current.end());
        current = styles.get(at);
        text.append(current.start());
      }
      text.append(line.charAt(at));
    }
    return text.append(current.end()).toString();
  }

  public JsonLines json() throws IOException {
    return new JsonLines(out, outIsTerminal);
  }

  /** Drops what is still to be written, after the reader has gone. */
  public void discardOutput() {
    out = OutputStream.nullOutputStream();
  }

  public void flush() throws IOException {
    out.flush();
  }

  /** Prints a line on standard error, with indented lines below it. */
  public void printMessage(String message, List<String> indented) {
    printErrorLine("postil: " + message);
    for (String each : indented) {
      printErrorLine("  " + each);
    }
  }

  public void printMessage(String message) {
    printMessage(message, List.of());
  }

  private void printErrorLine(String text) {
    String escaped = ControlCharacters.escape(text);
    if (!errIsTerminal) {
      err.print(escaped + "\n");
      return;
    }
    for (LineWrapper.Row row : LineWrapper.wrap(escaped, width())) {
      err.print(" ".repeat(row.indent()) + escaped.substring(row.start(), row.end()) + "\n");
    }
  }

  /** A bar on standard error; null unless that is a terminal that can redraw a line. */
  public @Nullable ProgressBar progressBar() {
    return errIsTerminal && !dumb ? new ProgressBar(err, System::nanoTime) : null;
  }
}
