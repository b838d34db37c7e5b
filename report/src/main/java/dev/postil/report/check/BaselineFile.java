package dev.postil.report.check;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.postil.check.Issue;
import dev.postil.report.OutputFiles;
import dev.postil.report.ReportException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A {@link Baseline} as text: a header, then its entries in order, one to a line. */
final class BaselineFile {
  private static final String FORMAT = "1";
  private static final Pattern HEADER = Pattern.compile("# Postil baseline, format ([0-9]+).*");
  private static final Pattern CONFLICT = Pattern.compile("([<=>|])\\1{6}.*");
  private static final int LONGEST_QUOTE = 60;

  private BaselineFile() {}

  static void write(List<Issue> findings, Path file) {
    StringBuilder text =
        new StringBuilder("# Postil baseline, format " + FORMAT + ": findings that are accepted\n");
    findings.stream()
        .flatMap(finding -> Baseline.entriesOf(finding).stream())
        .sorted()
        .forEach(entry -> text.append(entry).append('\n'));
    OutputFiles.write(file, text.toString());
  }

  static Baseline read(Path file, Path folder, OptionNameStyle syntax) {
    List<String> lines;
    try {
      lines = decode(Files.readAllBytes(file)).lines().toList();
    } catch (NoSuchFileException e) {
      // In a build of several modules, only a relative path gives each its own file.
      Path typed = file.startsWith(folder) ? folder.relativize(file) : file;
      throw new ReportException(
          "the baseline %s does not exist; make it with %s=%s"
              .formatted(file, syntax.argument("writeBaseline"), typed));
    } catch (IOException e) {
      throw new ReportException("cannot read the baseline " + file + ": " + OutputFiles.reason(e));
    }
    List<String> entries = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      // Files that were joined have a byte-order mark in the middle too.
      String line = Baseline.normalize(lines.get(i).replace("\uFEFF", ""));
      String place = file + ":" + (i + 1) + ": ";
      Matcher header = HEADER.matcher(line);
      if (header.matches() && !header.group(1).equals(FORMAT)) {
        throw new ReportException(
            place + "this baseline has format " + header.group(1) + "; use a newer Postil");
      }
      if (!line.isEmpty() && !line.startsWith("#")) {
        entries.add(entry(line, place));
      }
    }
    return new Baseline(entries);
  }

  private static String entry(String line, String place) {
    if (CONFLICT.matcher(line).matches()) {
      throw new ReportException(place + "the baseline has a merge conflict; resolve it");
    }
    int comment = line.indexOf(" # ");
    String[] words = (comment < 0 ? line : line.substring(0, comment)).split(" ", 2);
    Optional<String> rule = RuleIds.find(words[0]);
    if (words.length == 2 && rule.isPresent()) {
      return rule.get() + " " + words[1];
    }
    throw new ReportException(
        place
            + "a baseline entry is a rule of check and an element, not '"
            + (line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "..." : line)
            + "'");
  }

  /** Windows shells write UTF-16, and some editors the Windows code page. */
  private static String decode(byte[] bytes) {
    if (bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE && (bytes[0] ^ bytes[1]) == 1) {
      return new String(bytes, UTF_16);
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }
}
