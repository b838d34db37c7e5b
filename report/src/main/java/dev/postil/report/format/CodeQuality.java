package dev.postil.report.format;

import static dev.postil.report.format.Json.object;

import dev.postil.report.ControlCharacters;
import dev.postil.report.check.CheckResult;
import dev.postil.report.source.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** GitLab's code quality report. It has no place for a note, so a gap is an entry too. */
final class CodeQuality {
  private CodeQuality() {}

  static String of(CheckResult result) {
    List<Map<String, Object>> entries = new ArrayList<>();
    for (String gap : result.evidence().gaps()) {
      String text = "The check is incomplete: " + ControlCharacters.escape(gap);
      entries.add(entry("incomplete-check", text, gap, "critical", result.evidence().home()));
    }
    for (Alert alert : Alert.allOf(result)) {
      String severity =
          switch (alert.issue().severity()) {
            case ERROR -> "critical";
            case WARNING -> "major";
            case NOTE -> "info";
          };
      // GitLab shows one entry for each fingerprint, also over the reports of several modules.
      String identity = alert.location().path() + " " + alert.fingerprint();
      entries.add(entry(alert.issue().rule(), alert.text(), identity, severity, alert.location()));
    }
    return Json.of(entries);
  }

  private static Map<String, Object> entry(
      String rule, String text, String identity, String severity, Location location) {
    Map<String, Object> entry = object("description", text, "check_name", rule);
    entry.put("fingerprint", Alert.hash(identity));
    entry.put("severity", severity);
    entry.put(
        "location", object("path", location.path(), "lines", object("begin", location.line())));
    return entry;
  }
}
