package dev.postil.report.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.postil.check.Issue;
import dev.postil.report.ControlCharacters;
import dev.postil.report.ShortNames;
import dev.postil.report.check.Baseline;
import dev.postil.report.check.CheckResult;
import dev.postil.report.source.Location;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * A finding for someone to act on: it is not accepted, and is listed or fails the check.
 *
 * @param fingerprint a hash of its baseline entries, so that new lines or versions do not change it
 */
record Alert(Issue issue, Location location, String fingerprint) {
  /** The gravest come first, since every reader has a limit. */
  static List<Alert> allOf(CheckResult result) {
    Map<List<String>, Integer> occurrences = new HashMap<>();
    result.accepted().forEach(each -> occurrences.merge(Baseline.entriesOf(each), 1, Integer::sum));
    List<Alert> alerts = new ArrayList<>();
    for (Issue issue : result.findings()) {
      List<String> entries = Baseline.entriesOf(issue);
      int number = occurrences.merge(entries, 1, Integer::sum);
      if (result.isShown(issue) || result.fails(issue)) {
        Location location = requireNonNull(result.evidence().issues().get(issue));
        alerts.add(new Alert(issue, location, hash(String.join("\n", entries)) + ":" + number));
      }
    }
    alerts.sort(Comparator.comparing(alert -> alert.issue().severity()));
    return alerts;
  }

  static String hash(String text) {
    return UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).toString().replace("-", "");
  }

  /** The element and the message on one line. */
  String text() {
    boolean namesSource = issue.file().isEmpty() || CheckResult.isInLibrary(issue);
    return ControlCharacters.escape(
        ShortNames.ofId(issue.element())
            + (namesSource ? " in " + issue.source() : "")
            + ": "
            + issue.message());
  }
}
