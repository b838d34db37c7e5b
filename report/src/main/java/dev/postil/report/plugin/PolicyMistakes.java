package dev.postil.report.plugin;

import dev.postil.check.Issue;
import dev.postil.report.check.Baseline;
import dev.postil.report.plugin.Analysis.Part;
import java.util.Comparator;
import java.util.List;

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
    return checks.indexOf(part) == 0
        && checks.stream()
            .allMatch(
                each ->
                    each.evidence().issues().keySet().stream()
                        .map(Baseline::entriesOf)
                        .anyMatch(entries::equals));
  }
}
