package dev.postil.report.check;

import dev.postil.check.Checker;
import dev.postil.check.RuleDescription;
import java.util.List;
import java.util.Optional;

/** The ids of the rules, as people type them. */
public final class RuleIds {
  private RuleIds() {}

  public static List<String> all() {
    return Checker.rules().stream().map(RuleDescription::id).toList();
  }

  /** The id that is typed, in any letter case. */
  static Optional<String> find(String typed) {
    return all().stream().filter(typed.strip()::equalsIgnoreCase).findFirst();
  }
}
