package dev.postil.report.format;

import static dev.postil.report.format.Json.object;

import dev.postil.check.RuleDescription;
import dev.postil.index.Problem;
import dev.postil.report.ControlCharacters;
import dev.postil.report.Version;
import dev.postil.report.check.CheckResult;
import dev.postil.report.check.Evidence;
import dev.postil.report.check.TextReport;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * SARIF 2.1.0, with all that GitHub's code scanning requires. Accepted findings are left out, since
 * it would show them whatever {@code suppressions} says.
 */
final class Sarif {
  /** Code scanning refuses a run with more results. */
  private static final int MOST_RESULTS = 25_000;

  private static final int LONGEST_DESCRIPTION = 1000;

  private Sarif() {}

  /** The category tells this log from those of other modules, and is empty if there are none. */
  static String of(CheckResult result, String category) {
    List<Alert> alerts = Alert.allOf(result);
    List<Map<String, Object>> rules =
        result.options().settings().rules().stream().map(Sarif::rule).toList();
    Map<String, Object> run =
        object(
            "tool",
            object(
                "driver", object("name", "Postil", "version", Version.current(), "rules", rules)));
    if (!category.isEmpty()) {
      run.put("automationDetails", object("id", "postil/" + category + "/"));
    }
    run.put("invocations", List.of(invocation(result, alerts.size() - MOST_RESULTS)));
    run.put(
        "results",
        alerts.stream().limit(MOST_RESULTS).map(alert -> result(alert, result)).toList());
    return Json.of(
        object(
            "$schema",
            "https://json.schemastore.org/sarif-2.1.0.json",
            "version",
            "2.1.0",
            "runs",
            List.of(run)));
  }

  /** A page has a title, a paragraph on the effect, and then the rest. */
  private static Map<String, Object> rule(RuleDescription rule) {
    // Links within the manual would lead nowhere.
    String page =
        rule.page()
            .replace("\r", "")
            .replaceAll("\\[([^\\[\\]]+)]\\((?!https?:)[^()\\s]+\\)", "$1");
    String[] parts = (page.isBlank() ? rule.id() : page.strip()).split("\n\n", 3);
    String title = plain(parts[0].replaceFirst("^#+ ", ""));
    String effect = parts.length > 1 ? plain(parts[1]) : title;
    return object(
        "id", rule.id(),
        "shortDescription", object("text", title),
        "fullDescription",
            object("text", effect.substring(0, Math.min(effect.length(), LONGEST_DESCRIPTION))),
        "help",
            object(
                "text",
                (effect + " " + plain(mendIn(page))).strip(),
                "markdown",
                String.join("\n\n", parts)),
        "defaultConfiguration", object("level", rule.severity().label()));
  }

  private static String mendIn(String page) {
    String[] halves = page.split("\n## Mend\n", 2);
    return halves.length == 1 ? "" : halves[1].split("\n(## |```)", 2)[0];
  }

  private static String plain(String markdown) {
    return markdown.replace("`", "").replace('\n', ' ').strip();
  }

  /** Tells why results may be missing. */
  private static Map<String, Object> invocation(CheckResult result, int leftOut) {
    Evidence evidence = result.evidence();
    List<Map<String, Object>> notifications = new ArrayList<>();
    for (Problem problem : evidence.problems()) {
      notifications.add(notification(problem.isError() ? "error" : "note", problem.toString()));
    }
    evidence.gaps().forEach(gap -> notifications.add(notification("error", gap)));
    if (leftOut > 0) {
      notifications.add(
          notification(
              "warning",
              leftOut + " more findings are left out, since code scanning takes " + MOST_RESULTS));
    }
    for (TextReport.Note note : new TextReport(result).notes()) {
      notifications.add(
          notification("note", (note.text() + " " + String.join("; ", note.items())).strip()));
    }
    return object(
        "executionSuccessful",
        !evidence.lostInput() && evidence.gaps().isEmpty(),
        "toolExecutionNotifications",
        notifications);
  }

  private static Map<String, Object> notification(String level, String text) {
    return object("level", level, "message", message(ControlCharacters.escape(text)));
  }

  /**
   * Braces are doubled, and brackets escaped where they could make a link (SARIF 3.11.5 and
   * 3.11.6).
   */
  private static Map<String, Object> message(String text) {
    String linkless = text.contains("](") ? text.replaceAll("[\\[\\]\\\\]", "\\\\$0") : text;
    return object("text", linkless.replace("{", "{{").replace("}", "}}"));
  }

  private static Map<String, Object> result(Alert alert, CheckResult check) {
    Map<String, Object> location =
        object(
            "physicalLocation",
            object(
                "artifactLocation",
                object("uri", alert.location().uri()),
                "region",
                object("startLine", alert.location().line())),
            "logicalLocations",
            List.of(
                object("fullyQualifiedName", ControlCharacters.escape(alert.issue().element()))));
    Map<String, Object> result = object("ruleId", alert.issue().rule());
    result.put("level", alert.issue().severity().label());
    result.put("message", message(alert.text()));
    result.put("locations", List.of(location));
    // Code scanning reads no other key. It would hash the line, which a class or a field may lack.
    result.put("partialFingerprints", object("primaryLocationLineHash", alert.fingerprint()));
    if (check.options().baseline() != null) {
      result.put("baselineState", "new");
      result.put("suppressions", List.of());
    }
    return result;
  }
}
