package dev.postil.report.check;

import dev.postil.check.Issue;
import dev.postil.check.Upgrade;
import dev.postil.report.Plurals;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * An upgrade's findings in words: cause by cause, with counts, and first what the compiler will not
 * catch.
 */
public final class UpgradeText {
  private static final int EXAMPLES = 3;

  /**
   * The findings under one heading.
   *
   * @param brief whether a few findings of each cause are enough, since the compiler will list them
   */
  public record Part(String heading, boolean brief, List<Issue> findings) {}

  private final CheckResult result;
  private final Part silent;
  private final Part caught;
  private final Part unknown;

  public UpgradeText(CheckResult result, Upgrade upgrade) {
    this.result = result;
    Map<Boolean, List<Issue>> isNote =
        result.findings().stream().collect(Collectors.partitioningBy(CheckResult::isNote));
    Map<Boolean, List<Issue>> isCaught =
        isNote.getOrDefault(false, List.of()).stream()
            .collect(Collectors.partitioningBy(upgrade::isCaughtByCompiler));
    silent =
        new Part(
            "The compiler will not catch these", false, isCaught.getOrDefault(false, List.of()));
    caught =
        new Part("The compiler will catch these", true, isCaught.getOrDefault(true, List.of()));
    unknown = new Part("Postil cannot tell", true, isNote.getOrDefault(true, List.of()));
  }

  public List<Part> parts() {
    return List.of(silent, caught, unknown);
  }

  public List<TextReport.Group> groups(Part part) {
    return part.findings().stream()
        .collect(
            Collectors.groupingBy(
                each -> each.rule() + each.cause(), LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(findings -> group(findings, part.brief() && !result.options().all()))
        .toList();
  }

  private static TextReport.Group group(List<Issue> findings, boolean brief) {
    Issue first = findings.get(0);
    int listed = brief && findings.size() > EXAMPLES + 1 ? EXAMPLES : findings.size();
    return new TextReport.Group(
        first.severity(),
        first.rule() + ", " + Plurals.count(annotations(findings), "annotation"),
        first.cause(),
        findings.stream().limit(listed).map(TextReport.Item::of).toList(),
        listed == findings.size()
            ? ""
            : "  and " + (findings.size() - listed) + " more elements; --all lists them");
  }

  /** A finding stands for all the annotations that its cause kills on one element. */
  private static long annotations(List<Issue> findings) {
    return findings.stream().mapToLong(each -> each.subjects().size()).sum();
  }

  public String summary() {
    return "With the new libraries, %s would stop working in silence, and %s would not compile"
            .formatted(
                Plurals.count(annotations(silent.findings()), "annotation"),
                annotations(caught.findings()))
        + (unknown.findings().isEmpty()
            ? ""
            : "; of " + annotations(unknown.findings()) + " more, Postil cannot tell")
        + (result.evidence().gaps().isEmpty() ? "" : "; the check is incomplete");
  }
}
