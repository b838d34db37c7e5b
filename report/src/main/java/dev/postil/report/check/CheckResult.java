package dev.postil.report.check;

import dev.postil.check.Issue;
import dev.postil.report.check.CheckOptions.FailOn;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * The findings of a check under its options.
 *
 * @param findings those that count: neither ignored nor accepted
 * @param accepted those that the baseline accepts
 * @param unmatched the baseline's entries that accept nothing, though their code was seen
 * @param wroteBaseline whether the accepted findings are those of a new baseline
 * @param names what to call a file
 */
public record CheckResult(
    CheckOptions options,
    Evidence evidence,
    List<Issue> findings,
    List<Issue> accepted,
    List<String> unmatched,
    boolean wroteBaseline,
    Function<Path, String> names) {

  /**
   * Sorts out the findings. It reads the baseline, and writes nothing.
   *
   * @param folder where a relative path in the options starts
   */
  public static CheckResult of(
      Evidence evidence, CheckOptions options, Coverage seen, Path folder) {
    List<Issue> kept =
        evidence.issues().keySet().stream()
            .filter(finding -> !options.ignored().contains(finding.rule()))
            .toList();
    Path written = options.writeBaseline();
    // A baseline from damaged input would have false entries. After any gap, it would lack some.
    if (written != null
        && !evidence.lostInput()
        && (evidence.gaps().isEmpty() || !Files.exists(written))) {
      return new CheckResult(options, evidence, List.of(), kept, List.of(), true, Path::toString);
    }
    if (options.baseline() == null || written != null) {
      return new CheckResult(options, evidence, kept, List.of(), List.of(), false, Path::toString);
    }
    Baseline baseline = BaselineFile.read(options.baseline(), folder, options);
    List<Issue> findings = new ArrayList<>();
    List<Issue> accepted = new ArrayList<>();
    kept.forEach(finding -> (baseline.accept(finding) ? accepted : findings).add(finding));
    List<String> unmatched =
        baseline.unmatched().stream()
            .filter(entry -> evidence.gaps().isEmpty() && isJudged(entry, evidence, options, seen))
            .toList();
    return new CheckResult(options, evidence, findings, accepted, unmatched, false, Path::toString);
  }

  private static boolean isJudged(
      String entry, Evidence evidence, CheckOptions options, Coverage seen) {
    String rule = Baseline.ruleOf(entry);
    return !options.ignored().contains(rule)
        && !evidence.silentRules().contains(rule)
        && seen.covers(entry);
  }

  /** Joins the results of several modules, under the options of the first. */
  public static CheckResult join(List<CheckResult> parts) {
    return new CheckResult(
        parts.get(0).options(),
        Evidence.join(parts.stream().map(CheckResult::evidence).toList()),
        all(parts, CheckResult::findings),
        all(parts, CheckResult::accepted),
        all(parts, CheckResult::unmatched),
        parts.stream().allMatch(CheckResult::wroteBaseline),
        parts.get(0).names());
  }

  private static <T> List<T> all(List<CheckResult> parts, Function<CheckResult, List<T>> items) {
    return parts.stream().flatMap(part -> items.apply(part).stream()).toList();
  }

  public CheckResult withUnmatched(List<String> entries) {
    return new CheckResult(options, evidence, findings, accepted, entries, wroteBaseline, names);
  }

  public CheckResult keeping(Predicate<Issue> wanted) {
    return new CheckResult(
        options,
        evidence,
        findings.stream().filter(wanted).toList(),
        accepted,
        unmatched,
        wroteBaseline,
        names);
  }

  public CheckResult renaming(Function<Path, String> other) {
    return new CheckResult(options, evidence, findings, accepted, unmatched, wroteBaseline, other);
  }

  /** Adds evidence that has no findings. */
  public CheckResult withMore(Evidence more) {
    return new CheckResult(
        options,
        Evidence.join(List.of(evidence, more)),
        findings,
        accepted,
        unmatched,
        wroteBaseline,
        names);
  }

  /** Lets another baseline accept findings too. */
  public CheckResult accepting(Baseline other) {
    List<Issue> open = new ArrayList<>();
    List<Issue> more = new ArrayList<>(accepted);
    findings.forEach(finding -> (other.accept(finding) ? more : open).add(finding));
    return new CheckResult(options, evidence, open, more, unmatched, wroteBaseline, names);
  }

  /** Writes the new baseline, if there is to be one. It keeps the entries that were not judged. */
  public void writeBaseline(Coverage seen) {
    Path file = options.writeBaseline();
    if (wroteBaseline && file != null) {
      BaselineFile.write(
          accepted, file, options, entry -> !isJudged(entry, evidence, options, seen));
    }
  }

  /** Whether a baseline was asked for, and the old one was left as it was. */
  public boolean refusedBaseline() {
    return options.writeBaseline() != null && !wroteBaseline;
  }

  public boolean fails() {
    return failsForGaps() || findings.stream().anyMatch(this::fails);
  }

  public boolean failsForGaps() {
    return refusedBaseline() || (options.failOn() == FailOn.WARNING && !evidence.gaps().isEmpty());
  }

  public boolean fails(Issue finding) {
    return switch (finding.severity()) {
      case ERROR -> options.failOn() != FailOn.NEVER;
      case WARNING -> options.failOn() == FailOn.WARNING;
      case NOTE -> false;
    };
  }

  /** Whether a finding is listed, and not only counted. */
  public boolean isShown(Issue finding) {
    return options.all()
        || isError(finding)
        || isUnusedSuppression(finding)
        || !(isInLibrary(finding) || finding.harmless() || isNote(finding));
  }

  public static boolean isUnusedSuppression(Issue finding) {
    return finding.rule().equals("unused-suppression");
  }

  public static boolean isInLibrary(Issue finding) {
    return !finding.own().orElse(true);
  }

  static boolean isNote(Issue finding) {
    return finding.severity() == Issue.Severity.NOTE;
  }

  static boolean isError(Issue finding) {
    return finding.severity() == Issue.Severity.ERROR;
  }
}
