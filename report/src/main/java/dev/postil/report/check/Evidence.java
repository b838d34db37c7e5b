package dev.postil.report.check;

import dev.postil.check.CheckReport;
import dev.postil.check.Explanation;
import dev.postil.check.Issue;
import dev.postil.check.Upgrade;
import dev.postil.index.Problem;
import dev.postil.report.source.Location;
import dev.postil.report.source.WorkingTree;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * What the checker found and examined, before any option applies. It is plain data, which a build
 * can store and join.
 *
 * @param issues in order, each with the line of its annotation where the source is at hand
 * @param gaps why the check could not judge
 * @param silentRules those that did not run
 * @param home where a report puts what concerns the whole check
 */
public record Evidence(
    Map<Issue, Location> issues,
    int suppressed,
    List<String> gaps,
    List<String> notices,
    List<Problem> problems,
    Set<String> silentRules,
    Examined examined,
    Location home) {

  /** What the check looked at. */
  public record Examined(int ownClasses, List<String> frameworks, List<Explanation> explanations) {}

  public static Evidence of(CheckReport report, WorkingTree tree) {
    return new Evidence(
        place(report.issues(), tree),
        report.suppressed(),
        report.gaps(),
        report.notices(),
        report.index().problems(),
        report.silentRules(),
        new Examined(report.ownClasses(), report.frameworks(), report.explanations()),
        tree.home());
  }

  /** That of the application with the new libraries, where the findings are what it would lose. */
  public static Evidence of(Upgrade upgrade, WorkingTree tree) {
    CheckReport after = upgrade.after();
    List<CheckReport> both = List.of(upgrade.before(), after);
    return new Evidence(
        place(upgrade.issues(), tree),
        upgrade.suppressed(),
        upgrade.gaps(),
        union(both, CheckReport::notices),
        union(both, each -> each.index().problems()),
        after.silentRules(),
        new Examined(
            after.ownClasses(),
            after.frameworks(),
            upgrade.changes().stream().map(Upgrade.Change::after).toList()),
        tree.home());
  }

  private static Map<Issue, Location> place(List<Issue> all, WorkingTree tree) {
    Map<Issue, Location> issues = new LinkedHashMap<>();
    for (Issue found : all) {
      Issue placed = edit(found, UnaryOperator.identity(), tree.lineOf(found));
      issues.put(placed, tree.locate(placed));
    }
    return issues;
  }

  /** That of a check which had no class to look at, with the gap that this leaves, if any. */
  public static Evidence ofNothing(List<String> gaps, List<Problem> problems, Location home) {
    return new Evidence(
        Map.of(),
        0,
        gaps,
        List.of(),
        problems,
        Set.of(),
        new Examined(0, List.of(), List.of()),
        home);
  }

  /** The same finding at another line, with the names of files in its texts changed. */
  public static Issue edit(Issue issue, UnaryOperator<String> rename, OptionalInt line) {
    return new Issue(
        issue.rule(),
        issue.severity(),
        issue.element(),
        rename.apply(issue.source()),
        rename.apply(issue.cause()),
        issue.detail().map(rename),
        issue.subjects(),
        issue.annotation(),
        issue.file(),
        line,
        issue.atCall(),
        issue.own(),
        issue.harmless());
  }

  /** Joins the evidence of different code. There must be some. */
  public static Evidence join(List<Evidence> parts) {
    Map<Issue, Location> issues = new LinkedHashMap<>();
    parts.forEach(part -> issues.putAll(part.issues()));
    return new Evidence(
        issues,
        parts.stream().mapToInt(Evidence::suppressed).sum(),
        union(parts, Evidence::gaps),
        union(parts, Evidence::notices),
        union(parts, Evidence::problems),
        new LinkedHashSet<>(union(parts, Evidence::silentRules)),
        new Examined(
            parts.stream().mapToInt(part -> part.examined().ownClasses()).sum(),
            union(parts, part -> part.examined().frameworks()).stream().sorted().toList(),
            parts.stream().flatMap(part -> part.examined().explanations().stream()).toList()),
        parts.get(0).home());
  }

  private static <P, T> List<T> union(List<P> parts, Function<P, Collection<T>> items) {
    return parts.stream().flatMap(part -> items.apply(part).stream()).distinct().toList();
  }

  public Evidence with(Map<Issue, Location> otherIssues, int otherSuppressed, Examined other) {
    return new Evidence(
        otherIssues, otherSuppressed, gaps, notices, problems, silentRules, other, home);
  }

  public Evidence withNotice(String notice) {
    return new Evidence(
        issues, suppressed, gaps, List.of(notice), problems, silentRules, examined, home);
  }

  public boolean lostInput() {
    return problems.stream().anyMatch(Problem::isError);
  }
}
