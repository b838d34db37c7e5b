package dev.postil.report.check;

import dev.postil.check.Checker;
import dev.postil.check.Issue;
import dev.postil.check.RuleDescription;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.Problem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The findings of a check under its options.
 *
 * @param findings those that count: neither ignored nor accepted
 * @param accepted those that the baseline accepts
 * @param unmatched the baseline's entries that accept nothing
 * @param silent the rules that could not run, since part of the path is unknown
 */
public record CheckResult(
    CheckOptions options,
    List<Issue> findings,
    List<Issue> accepted,
    List<String> unmatched,
    Set<String> silent,
    boolean wroteBaseline) {

  /**
   * Sorts out the findings of some indexes, and reads or writes the baseline.
   *
   * @param folder where a relative path in the options starts
   */
  public static CheckResult of(
      List<Issue> found, List<AnnotationIndex> indexes, CheckOptions options, Path folder) {
    List<Issue> kept =
        found.stream().filter(finding -> !options.ignored().contains(finding.rule())).toList();
    Set<String> silent = new LinkedHashSet<>();
    if (!indexes.stream().allMatch(AnnotationIndex::holdsWholePath)) {
      Checker.rules().stream()
          .filter(RuleDescription::needsWholePath)
          .map(RuleDescription::id)
          .forEach(silent::add);
      silent.removeAll(options.ignored());
    }
    boolean lostInput =
        indexes.stream().flatMap(index -> index.problems().stream()).anyMatch(Problem::isError);
    // A baseline from damaged input would lack entries, and have false ones.
    if (options.writeBaseline() != null && !lostInput) {
      BaselineFile.write(kept, options.writeBaseline());
      return new CheckResult(options, List.of(), kept, List.of(), silent, true);
    }
    if (options.baseline() == null || options.writeBaseline() != null) {
      return new CheckResult(options, kept, List.of(), List.of(), silent, false);
    }
    Baseline baseline = BaselineFile.read(options.baseline(), folder, options.syntax());
    List<Issue> findings = new ArrayList<>();
    List<Issue> accepted = new ArrayList<>();
    kept.forEach(finding -> (baseline.accept(finding) ? accepted : findings).add(finding));
    Set<String> leftOut = new LinkedHashSet<>(silent);
    leftOut.addAll(options.ignored());
    return new CheckResult(options, findings, accepted, baseline.unmatched(leftOut), silent, false);
  }

  public boolean fails() {
    return findings.stream().anyMatch(this::fails);
  }

  boolean fails(Issue finding) {
    return isError(finding) || (options.failsOnWarnings() && !isNote(finding));
  }

  /** Whether a finding is listed, and not only counted. */
  boolean isShown(Issue finding) {
    return options.all()
        || isError(finding)
        || !(isInLibrary(finding) || finding.harmless() || isNote(finding));
  }

  static boolean isInLibrary(Issue finding) {
    return !finding.own().orElse(true);
  }

  static boolean isNote(Issue finding) {
    return finding.severity() == Issue.Severity.NOTE;
  }

  static boolean isError(Issue finding) {
    return finding.severity() == Issue.Severity.ERROR;
  }
}
