package dev.postil.report.check;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import dev.postil.check.Explanation;
import dev.postil.check.Explanation.Verdict;
import dev.postil.check.Issue;
import dev.postil.report.Plurals;
import dev.postil.report.ShortNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A check's result in words, which a terminal or a build's log lays out. */
public final class TextReport {
  private static final int LISTED_FROM_LIBRARIES = 10;

  /** The findings that have one cause. {@code more} is empty, or says how many are not listed. */
  public record Group(
      Issue.Severity severity, String rule, String cause, List<Item> items, String more) {}

  /** One finding's line, in three parts. Two spaces mark where it is best wrapped. */
  public record Item(String element, String source, String detail) {
    static Item of(Issue finding) {
      String place = ShortNames.fileAndLine(finding.file(), finding.line());
      return new Item(
          "  " + ShortNames.ofId(finding.element()) + (place.isEmpty() ? "" : "  " + place),
          "  in " + finding.source(),
          finding.detail().map(detail -> ": " + detail).orElse(""));
    }
  }

  /** Something to know about the answer, with lines to list below it. */
  public record Note(String text, List<String> items) {}

  private final CheckResult result;
  private final CheckOptions options;
  private final List<Issue> shown = new ArrayList<>();
  private final List<Issue> folded = new ArrayList<>();

  public TextReport(CheckResult result) {
    this.result = result;
    this.options = result.options();
    result.findings().forEach(finding -> (result.isShown(finding) ? shown : folded).add(finding));
  }

  public List<Group> groups() {
    return shown.stream()
        .collect(
            groupingBy(
                each -> each.rule() + each.severity() + each.cause(), LinkedHashMap::new, toList()))
        .values()
        .stream()
        .map(this::group)
        .toList();
  }

  private Group group(List<Issue> findings) {
    List<Item> items = new ArrayList<>();
    int fromLibraries = 0;
    for (Issue finding : findings) {
      if (options.all()
          || !CheckResult.isInLibrary(finding)
          || ++fromLibraries <= LISTED_FROM_LIBRARIES) {
        items.add(Item.of(finding));
      }
    }
    int rest = findings.size() - items.size();
    Issue first = findings.get(0);
    return new Group(
        first.severity(),
        first.rule(),
        first.cause(),
        items,
        rest == 0 ? "" : "  and " + rest + " more in libraries; " + all() + " lists them");
  }

  /** The line with the counts of the findings. */
  public String summary() {
    String incomplete = result.evidence().gaps().isEmpty() ? "" : "; the check is incomplete";
    int suppressed = result.evidence().suppressed();
    if (result.wroteBaseline()) {
      return "Wrote "
          + Plurals.count(result.accepted().size(), "finding")
          + " to the baseline "
          + nameOf(options.writeBaseline())
          + incomplete;
    }
    long errors = shown.stream().filter(CheckResult::isError).count();
    long listedNotes = shown.stream().filter(CheckResult::isNote).count();
    long foldedNotes = folded.stream().filter(CheckResult::isNote).count();
    List<String> unlisted = new ArrayList<>();
    if (folded.size() > foldedNotes) {
      unlisted.add(foldedWarnings());
    }
    if (foldedNotes > 0) {
      unlisted.add(Plurals.count(foldedNotes, "note"));
    }
    return Plurals.count(errors, "error")
        + ", "
        + Plurals.count(shown.size() - errors - listedNotes, "warning")
        + (listedNotes == 0 ? "" : ", " + Plurals.count(listedNotes, "note"))
        + (result.accepted().isEmpty() ? "" : ", " + result.accepted().size() + " accepted")
        + (suppressed == 0 ? "" : ", " + suppressed + " suppressed")
        + (folded.isEmpty() ? "" : "; " + all() + " lists " + String.join(" and ", unlisted))
        + incomplete;
  }

  private String foldedWarnings() {
    List<Issue> warnings = folded.stream().filter(each -> !CheckResult.isNote(each)).toList();
    long inLibraries = warnings.stream().filter(CheckResult::isInLibrary).count();
    String kind =
        inLibraries == 0
            ? "harmless"
            : inLibraries == warnings.size() ? "library" : "library or harmless";
    return Plurals.count(warnings.size(), kind + " warning");
  }

  /** A warning that findings which are only counted, not listed, also fail the check. */
  public Optional<String> unlistedFailure() {
    if (folded.stream().noneMatch(result::fails)) {
      return Optional.empty();
    }
    OptionNameStyle syntax = options.syntax();
    boolean ownHelps =
        syntax == OptionNameStyle.COMMAND && folded.stream().anyMatch(CheckResult::isInLibrary);
    return Optional.of(
        "%s warning fails on the %s too. To pass, use %s%s or a baseline."
            .formatted(
                syntax.option("failOn"),
                foldedWarnings(),
                ownHelps ? "--own, " : "",
                syntax.option("ignore")));
  }

  /** What the check looked at, so that a clean result can be told from an empty one. */
  public List<String> examined() {
    Evidence.Examined examined = result.evidence().examined();
    int classes = examined.ownClasses();
    Map<Verdict, Long> counts =
        examined.explanations().stream().collect(groupingBy(Explanation::verdict, counting()));
    return List.of(
        "Examined %s own %s, with %s"
            .formatted(
                classes,
                classes == 1 ? "class" : "classes",
                examined.frameworks().isEmpty()
                    ? "no framework that Postil knows"
                    : String.join(", ", examined.frameworks())),
        Stream.of(Verdict.values())
            .map(each -> counts.getOrDefault(each, 0L) + " " + each.label().replace('-', ' '))
            .collect(joining(", ", "Annotations: ", "")));
  }

  /** What to know about the answer, besides its gaps. */
  public List<Note> notes() {
    List<Note> notes = new ArrayList<>();
    result.evidence().notices().forEach(notice -> notes.add(new Note(notice, List.of())));
    if (result.refusedBaseline()) {
      String reason = result.evidence().lostInput() ? "input was lost" : "the check is incomplete";
      notes.add(new Note("the baseline was not written, since " + reason, List.of()));
    }
    unmatchedNote().ifPresent(notes::add);
    return notes;
  }

  /** Lists the baseline's entries that are no longer needed. */
  public Optional<Note> unmatchedNote() {
    int count = result.unmatched().size();
    String text =
        count == 1
            ? "1 entry of the baseline %2$s no longer matches a finding; writing it again drops it:"
            : "%s entries of the baseline %s no longer match a finding; writing it again drops them:";
    return count == 0
        ? Optional.empty()
        : Optional.of(
            new Note(text.formatted(count, nameOf(options.baseline())), result.unmatched()));
  }

  private String nameOf(@Nullable Path file) {
    return file == null ? "" : result.names().apply(file);
  }

  private String all() {
    return options.syntax().argument("all");
  }
}
