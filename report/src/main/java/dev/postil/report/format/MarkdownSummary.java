package dev.postil.report.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import dev.postil.check.Issue;
import dev.postil.report.ControlCharacters;
import dev.postil.report.ShortNames;
import dev.postil.report.check.CheckResult;
import dev.postil.report.check.TextReport;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A summary for a pull request's comment or a job's page. */
final class MarkdownSummary {
  /** A comment on GitHub takes 65,536 characters. The rest is for the closing lines. */
  private static final int MOST_BYTES = 60_000;

  private static final int LONGEST_TEXT = 1500;
  private static final int LISTED_FOR_A_CAUSE = 50;
  private static final Pattern PLAIN_WORD =
      Pattern.compile("\\(?(\\p{L}+(['-]\\p{L}+)*|[0-9]+(\\.[0-9]+)*)\\)?[.,;:]?");

  private static final Pattern WORD = Pattern.compile("@[\\w.]+\\([^()]*\\)[^ ]*|[^ ]+");

  private final StringBuilder text = new StringBuilder();
  private int bytes;

  private MarkdownSummary() {}

  static String of(CheckResult result) {
    TextReport report = new TextReport(result);
    MarkdownSummary page = new MarkdownSummary();
    page.add("## Postil: " + prose(report.summary()) + "\n");
    for (String gap : result.evidence().gaps()) {
      page.add("\n> **The check is incomplete:** " + prose(gap) + "\n");
    }
    List<Alert> alerts = Alert.allOf(result);
    Map<List<Object>, List<Alert>> groups =
        alerts.stream()
            .collect(
                groupingBy(
                    each ->
                        List.<Object>of(
                            each.issue().rule(), each.issue().severity(), each.issue().cause()),
                    LinkedHashMap::new,
                    toList()));
    int listed = 0;
    for (List<Alert> group : groups.values()) {
      listed += page.addGroup(group);
    }
    if (listed < alerts.size()) {
      page.text.append(
          "\n"
              + (alerts.size() - listed)
              + " more findings are not listed here; the log has them.\n");
    }
    for (TextReport.Note note : report.notes()) {
      page.add("\nNote: " + prose(note.text()) + "\n");
      note.items().stream()
          .limit(LISTED_FOR_A_CAUSE)
          .forEach(item -> page.add("- " + code(item) + "\n"));
    }
    return page.text
        + "\n"
        + report.examined().stream().map(MarkdownSummary::prose).collect(joining(". "))
        + ".\n";
  }

  /** Returns how many of the findings had room. */
  private int addGroup(List<Alert> alerts) {
    Issue first = alerts.get(0).issue();
    String heading =
        "\n### %s %s (%s)\n\n%s\n\n"
            .formatted(
                first.severity().label(), code(first.rule()), alerts.size(), prose(first.cause()));
    int listed = 0;
    while (listed < Math.min(alerts.size(), LISTED_FOR_A_CAUSE)
        && add((listed == 0 ? heading : "") + item(alerts.get(listed)))) {
      listed++;
    }
    return listed;
  }

  private static String item(Alert alert) {
    return "- %s at %s%s\n"
        .formatted(
            code(ShortNames.ofId(alert.issue().element())),
            code(alert.location().path() + ":" + alert.location().line()),
            alert.issue().detail().map(detail -> ": " + prose(detail)).orElse(""));
  }

  private boolean add(String markdown) {
    int size = markdown.getBytes(UTF_8).length;
    if (bytes + size > MOST_BYTES) {
      return false;
    }
    bytes += size;
    text.append(markdown);
    return true;
  }

  /**
   * Sets all but plain words as code. An escape would not do: GitHub takes {@code @Transactional}
   * for a person to notify, and makes links of addresses and issue numbers.
   */
  private static String prose(String text) {
    return WORD.matcher(cut(text))
        .results()
        .map(MatchResult::group)
        .map(MarkdownSummary::word)
        .collect(joining(" "));
  }

  /** The brackets and punctuation of the sentence stay outside the code. */
  private static String word(String word) {
    if (PLAIN_WORD.matcher(word).matches()) {
      return word;
    }
    int start = word.length() > 1 && word.startsWith("(") ? 1 : 0;
    String bare = word.substring(start).replaceFirst("(?<=.)[.,;:]$", "");
    bare = bare.contains("(") ? bare : bare.replaceFirst("(?<=.)\\)$", "");
    return word.substring(0, start) + code(bare) + word.substring(start + bare.length());
  }

  private static String code(String text) {
    String content = cut(text);
    String fence = "`";
    while (content.contains(fence)) {
      fence += "`";
    }
    String pad = fence.length() > 1 || content.isEmpty() ? " " : "";
    return fence + pad + content + pad + fence;
  }

  private static String cut(String text) {
    return ControlCharacters.escape(
        text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "..." : text);
  }
}
