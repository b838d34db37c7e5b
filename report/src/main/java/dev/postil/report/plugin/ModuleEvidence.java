package dev.postil.report.plugin;

import dev.postil.check.Explanation;
import dev.postil.check.Explanation.Verdict;
import dev.postil.check.Issue;
import dev.postil.report.check.Baseline;
import dev.postil.report.check.CheckResult;
import dev.postil.report.check.Evidence;
import dev.postil.report.plugin.Analysis.Part;
import dev.postil.report.source.Location;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Joins what several applications found in one module, so that each finding is reported once. */
final class ModuleEvidence {
  private static final List<Verdict> BEST_FIRST =
      List.of(Verdict.INFORMATIONAL, Verdict.IN_EFFECT, Verdict.UNKNOWN, Verdict.DEAD);

  private ModuleEvidence() {}

  /** All that a module is to report. It is empty if there was nothing to check. */
  static Optional<Evidence> of(String reporter, List<Analysis> analyses) {
    Map<String, List<Part>> byModule = new LinkedHashMap<>();
    analyses.stream()
        .flatMap(analysis -> analysis.parts().stream())
        .forEach(
            part -> byModule.computeIfAbsent(part.module(), absent -> new ArrayList<>()).add(part));
    List<Evidence> joined = new ArrayList<>();
    for (List<Part> parts : byModule.values()) {
      parts.sort((one, other) -> Boolean.compare(other.isMain(), one.isMain()));
      List<Part> main = parts.stream().filter(Part::isMain).toList();
      Set<List<String>> known = new HashSet<>();
      for (Part part : parts) {
        Map<Issue, Location> fresh = new LinkedHashMap<>(part.evidence().issues());
        fresh
            .keySet()
            .removeIf(
                issue ->
                    known.contains(keyOf(issue))
                        || (PolicyMistakes.is(issue)
                            && !PolicyMistakes.isFor(part, issue, analyses))
                        || (part.isMain() && isNeededElsewhere(issue, main)));
        fresh.keySet().forEach(issue -> known.add(keyOf(issue)));
        if (part.reporter().equals(reporter)) {
          joined.add(
              part.evidence().with(fresh, part.evidence().suppressed(), examined(part, main)));
        }
      }
    }
    return joined.isEmpty() ? Optional.empty() : Optional.of(Evidence.join(joined));
  }

  private static List<String> keyOf(Issue issue) {
    List<String> key = new ArrayList<>(Baseline.entriesOf(issue));
    key.add(issue.severity().label());
    return key;
  }

  /** A suppression is unused only if no application needs it. */
  private static boolean isNeededElsewhere(Issue issue, List<Part> main) {
    return CheckResult.isUnusedSuppression(issue)
        && main.stream()
            .anyMatch(
                part ->
                    part.evidence().issues().keySet().stream()
                        .noneMatch(other -> keyOf(other).equals(keyOf(issue))));
  }

  /** Classes count once, and an annotation has the worst verdict that any application gives it. */
  private static Evidence.Examined examined(Part part, List<Part> main) {
    Evidence.Examined own = part.evidence().examined();
    if (!part.isMain()) {
      return own;
    }
    if (main.indexOf(part) > 0) {
      return new Evidence.Examined(0, own.frameworks(), List.of());
    }
    List<Explanation> worst = new ArrayList<>(own.explanations());
    for (Part other : main) {
      List<Explanation> theirs = other.evidence().examined().explanations();
      for (int i = 0; theirs.size() == worst.size() && i < worst.size(); i++) {
        if (BEST_FIRST.indexOf(theirs.get(i).verdict())
            > BEST_FIRST.indexOf(worst.get(i).verdict())) {
          worst.set(i, theirs.get(i));
        }
      }
    }
    return new Evidence.Examined(own.ownClasses(), own.frameworks(), worst);
  }
}
