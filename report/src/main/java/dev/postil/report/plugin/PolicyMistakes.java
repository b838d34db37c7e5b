package dev.postil.report.plugin;

import dev.postil.check.Issue;
import dev.postil.check.policy.PolicyCheck;
import dev.postil.report.check.Baseline;
import dev.postil.report.plugin.Analysis.Part;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The findings that a policy selects nothing or names what is not there. A build shares its
 * policies, and few modules have all that they name. So such a finding counts only if each check
 * under that policy has it.
 */
final class PolicyMistakes {
  private PolicyMistakes() {}

  /** Such a finding's element is the policy. */
  static boolean is(Issue issue) {
    return issue.element().equals(issue.rule());
  }

  static boolean areIn(Analysis analysis) {
    return analysis.parts().stream()
        .flatMap(part -> part.evidence().issues().keySet().stream())
        .anyMatch(PolicyMistakes::is);
  }

  /** Whether it holds everywhere, and this part is the one to report it. */
  static boolean isFor(Part part, Issue mistake, List<Analysis> analyses) {
    List<Part> checks =
        analyses.stream()
            .filter(each -> each.rules().contains(mistake.rule()))
            .sorted(Comparator.comparing(Analysis::maker))
            .flatMap(each -> each.parts().stream().filter(own -> own.module().equals(each.maker())))
            .filter(each -> !each.evidence().silentRules().contains(mistake.rule()))
            .sorted(Comparator.comparing(each -> !each.isMain()))
            .toList();
    List<String> entries = Baseline.entriesOf(mistake);
    Predicate<Issue> isSame = issue -> Baseline.entriesOf(issue).equals(entries);
    // A module whose path lacks a name of the policy reports that, and not that it selects nothing.
    Predicate<Issue> agrees =
        mistake.subjects().contains(PolicyCheck.SELECTS_NOTHING)
            ? issue -> is(issue) && issue.rule().equals(mistake.rule())
            : isSame;
    return checks.stream().filter(each -> has(each, isSame)).findFirst().equals(Optional.of(part))
        && checks.stream().allMatch(each -> has(each, agrees));
  }

  private static boolean has(Part part, Predicate<Issue> wanted) {
    return part.evidence().issues().keySet().stream().anyMatch(wanted);
  }
}
