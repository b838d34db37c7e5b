package dev.postil.report.format;

import dev.postil.report.ControlCharacters;
import dev.postil.report.check.CheckResult;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The commands by which a step of GitHub Actions annotates the lines of a pull request. */
public final class WorkflowCommands {
  /** GitHub annotates so many of each level for a step. The rest stay in the log. */
  private static final int ANNOTATED = 10;

  private WorkflowCommands() {}

  /** The lines to print. Gaps come first, so that the limit cannot hide them. */
  public static List<String> of(CheckResult result) {
    List<String> lines = new ArrayList<>();
    Map<String, Integer> counts = new HashMap<>();
    for (String gap : result.evidence().gaps()) {
      String level = result.failsForGaps() ? "error" : "warning";
      counts.merge(level, 1, Integer::sum);
      lines.add("::" + level + " title=The check is incomplete::" + data(gap));
    }
    for (Alert alert : Alert.allOf(result)) {
      String level =
          switch (alert.issue().severity()) {
            case ERROR -> "error";
            case WARNING -> "warning";
            case NOTE -> "notice";
          };
      counts.merge(level, 1, Integer::sum);
      lines.add(
          "::%s file=%s,line=%s,title=%s::%s"
              .formatted(
                  level,
                  property(alert.location().path()),
                  alert.location().line(),
                  property(alert.issue().rule()),
                  data(alert.text())));
    }
    if (counts.values().stream().anyMatch(count -> count > ANNOTATED)) {
      lines.add(
          "GitHub annotates only the first "
              + ANNOTATED
              + " of each level; this log has them all.");
    }
    return lines;
  }

  /** Line ends are control characters, so none is left to start another command. */
  private static String data(String text) {
    return ControlCharacters.escape(text).replace("%", "%25");
  }

  private static String property(String text) {
    return data(text).replace(":", "%3A").replace(",", "%2C");
  }
}
