package dev.postil.report.check;

import dev.postil.check.Issue;
import dev.postil.index.textfile.TextEncoding;
import dev.postil.report.OutputFiles;
import dev.postil.report.ReportException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A {@link Baseline} as text: a header, then its entries in order, one to a line. */
public final class BaselineFile {
  private static final String FORMAT = "1";
  private static final Pattern HEADER = Pattern.compile("# Postil baseline, format ([0-9]+).*");
  private static final Pattern CONFLICT = Pattern.compile("([<=>|])\\1{6}.*");
  private static final int LONGEST_QUOTE = 60;

  /**
   * A line as it was typed.
   *
   * @param entry empty for a comment or a blank line, and for one that is wrong
   * @param fault what is wrong with it; empty if nothing is
   */
  private record Line(String text, String entry, String fault) {
    boolean isComment() {
      return text.strip().startsWith("#") && !isHeader();
    }

    boolean isHeader() {
      return HEADER.matcher(Baseline.normalize(text)).matches();
    }
  }

  private BaselineFile() {}

  /**
   * Reads one.
   *
   * @param folder where a relative path in the options starts
   */
  public static Baseline read(Path file, Path folder, CheckOptions options) {
    if (Files.notExists(file)) {
      // In a build of several modules, only a relative path gives each its own file.
      Path typed = file.startsWith(folder) ? folder.relativize(file) : file;
      throw new ReportException(
          "the baseline %s does not exist; make it with %s=%s"
              .formatted(file, options.syntax().argument("writeBaseline"), typed));
    }
    List<Line> lines = linesOf(file, options);
    refuseFaults(lines, "");
    return new Baseline(lines.stream().map(Line::entry).filter(entry -> !entry.isEmpty()).toList());
  }

  /**
   * Writes the entries of some findings. The lines of an old file stay where they are, with their
   * comments, but for entries that have no finding and that {@code keeps} does not want.
   */
  static void write(
      List<Issue> findings, Path file, CheckOptions options, Predicate<String> keeps) {
    List<Line> old = Files.isRegularFile(file) ? linesOf(file, options) : List.of();
    boolean hasHeader = old.stream().anyMatch(Line::isHeader);
    if (!hasHeader) {
      refuseFaults(old, "; this may be no baseline, and is not overwritten");
    }
    Baseline wanted =
        new Baseline(findings.stream().flatMap(each -> Baseline.entriesOf(each).stream()).toList());
    List<Line> kept = new ArrayList<>();
    for (Line line : old) {
      if (line.fault().isEmpty()
          && (line.entry().isEmpty() || wanted.take(line.entry()) || keeps.test(line.entry()))) {
        kept.add(line);
      } else if (!line.fault().isEmpty() && !CONFLICT.matcher(line.text().strip()).matches()) {
        // It may be that of a policy which this check's settings lack.
        kept.add(new Line("# " + line.text(), "", ""));
      }
    }
    List<String> text = new ArrayList<>();
    if (!hasHeader) {
      text.add("# Postil baseline, format " + FORMAT + ": findings that are accepted");
    }
    merge(kept, new ArrayDeque<>(wanted.unmatched()), text);
    String end = old.stream().anyMatch(line -> line.text().endsWith("\r")) ? "\r\n" : "\n";
    OutputFiles.write(
        file, String.join(end, text.stream().map(String::stripTrailing).toList()) + end);
  }

  /**
   * Puts each new entry before the first old one that follows it, and before that one's comment.
   */
  private static void merge(List<Line> old, Deque<String> added, List<String> text) {
    List<String> comment = new ArrayList<>();
    for (Line line : old) {
      while (!added.isEmpty() && added.getFirst().compareTo(line.entry()) < 0) {
        text.add(added.removeFirst());
      }
      comment.add(line.text());
      if (!line.isComment()) {
        text.addAll(comment);
        comment.clear();
      }
    }
    text.addAll(comment);
    text.addAll(added);
  }

  private static void refuseFaults(List<Line> lines, String consequence) {
    for (Line line : lines) {
      if (!line.fault().isEmpty()) {
        throw new ReportException(line.fault() + consequence);
      }
    }
  }

  private static List<Line> linesOf(Path file, CheckOptions options) {
    List<String> rules = options.ruleIds();
    try {
      List<Line> lines = new ArrayList<>();
      // Files that were joined have a byte-order mark in the middle too.
      String text =
          TextEncoding.decode(TextEncoding.toUtf8(Files.readAllBytes(file))).replace("\uFEFF", "");
      for (String line : text.replaceAll("\r(?!\n)", "\n").split("\n", -1)) {
        lines.add(parse(line, file + ":" + (lines.size() + 1) + ": ", rules));
      }
      return lines.subList(
          0, lines.size() - (lines.get(lines.size() - 1).text().isEmpty() ? 1 : 0));
    } catch (IOException e) {
      throw new ReportException("cannot read the baseline " + file + ": " + OutputFiles.reason(e));
    } catch (OutOfMemoryError e) {
      throw new ReportException(
          "the baseline %s has %d MB, and does not fit in the heap. Is it the right file?"
              .formatted(file, file.toFile().length() / 1_000_000));
    }
  }

  private static Line parse(String text, String place, List<String> rules) {
    String line = Baseline.normalize(text);
    Matcher header = HEADER.matcher(line);
    if (header.matches() && !header.group(1).equals(FORMAT)) {
      throw new ReportException(
          place + "this baseline has format " + header.group(1) + "; use a newer Postil");
    }
    if (line.isEmpty() || line.startsWith("#")) {
      return new Line(text, "", "");
    }
    if (CONFLICT.matcher(line).matches()) {
      return new Line(text, "", place + "the baseline has a merge conflict; resolve it");
    }
    String[] words = line.split(" #", 2)[0].split(" ", 2);
    Optional<String> rule = rules.stream().filter(words[0]::equalsIgnoreCase).findFirst();
    if (words.length == 2 && rule.isPresent()) {
      return new Line(text, rule.get() + " " + words[1], "");
    }
    String quote = line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "..." : line;
    return new Line(
        text,
        "",
        place
            + "a baseline entry is a rule of check and an element, not '"
            + quote
            + "'"
            + (words.length == 2 ? "; there is no rule or policy of that name" : ""));
  }
}
