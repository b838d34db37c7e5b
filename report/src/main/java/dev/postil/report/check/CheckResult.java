package dev.postil.report.check;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.Finding;
import dev.postil.index.Problem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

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
    List<Finding> findings,
    List<Finding> accepted,
    List<String> unmatched,
    Set<Finding.Rule> silent,
    boolean wroteBaseline) {

  /**
   * Sorts out the findings of some indexes, and reads or writes the baseline.
   *
   * @param folder where a relative path in the options starts
   */
  public static CheckResult of(
      List<Finding> found, List<AnnotationIndex> indexes, CheckOptions options, Path folder) {
    List<Finding> kept =
        found.stream().filter(finding -> !options.ignored().contains(finding.rule())).toList();
    Set<Finding.Rule> silent = EnumSet.noneOf(Finding.Rule.class);
    if (!indexes.stream().allMatch(AnnotationIndex::holdsWholePath)) {
      Stream.of(Finding.Rule.values()).filter(Finding.Rule::needsWholePath).forEach(silent::add);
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
    List<Finding> findings = new ArrayList<>();
    List<Finding> accepted = new ArrayList<>();
    kept.forEach(finding -> (baseline.accept(finding) ? accepted : findings).add(finding));
    Set<Finding.Rule> leftOut = EnumSet.copyOf(silent);
    leftOut.addAll(options.ignored());
    return new CheckResult(options, findings, accepted, baseline.unmatched(leftOut), silent, false);
  }

  public boolean fails() {
    return findings.stream().anyMatch(this::fails);
  }

  boolean fails(Finding finding) {
    return options.failsOnWarnings() || isError(finding);
  }

  /** Whether a finding is listed, and not only counted. */
  boolean isShown(Finding finding) {
    return options.all() || isError(finding) || !(isInLibrary(finding) || finding.harmless());
  }

  static boolean isInLibrary(Finding finding) {
    return !finding.own().orElse(true);
  }

  static boolean isError(Finding finding) {
    return finding.severity() == Finding.Severity.ERROR;
  }
}
