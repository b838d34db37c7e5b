package dev.postil.report.check;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.postil.check.Issue;
import dev.postil.report.Plurals;
import dev.postil.report.ShortNames;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;

/** A check's result in words, which a terminal or a build's log lays out. */
public final class TextReport {
  private static final int LISTED_FROM_LIBRARIES = 10;

  /** The findings that have one cause. {@code more} is empty, or says how many are not listed. */
  public record Group(
      Issue.Severity severity, String rule, String cause, List<Item> items, String more) {}

  /** One finding's line, in three parts. Two spaces mark where it is best wrapped. */
  public record Item(String element, String source, String detail) {
    private static Item of(Issue finding) {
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

  /** The last line, with the counts. With no findings it is the whole report. */
  public String summary() {
    if (result.wroteBaseline()) {
      return "Wrote "
          + Plurals.count(result.accepted().size(), "finding")
          + " to the baseline "
          + options.writeBaseline();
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
        + (folded.isEmpty() ? "" : "; " + all() + " lists " + String.join(" and ", unlisted));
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

  public List<Note> notes() {
    List<Note> notes = new ArrayList<>();
    if (!result.silent().isEmpty()) {
      notes.add(
          new Note(
              "findings of "
                  + String.join(", ", result.silent())
                  + " may be missing: they need the whole path, and part of it could not be read, or is a saved index that is filtered or of an earlier release. Check the jars themselves.",
              List.of()));
    }
    if (options.writeBaseline() != null && !result.wroteBaseline()) {
      notes.add(new Note("the baseline was not written, since input was lost", List.of()));
    }
    int unmatched = result.unmatched().size();
    if (unmatched > 0) {
      notes.add(
          new Note(
              "%s of the baseline %s no longer %s a finding; writing it again drops %s:"
                  .formatted(
                      unmatched == 1 ? "1 entry" : unmatched + " entries",
                      options.baseline(),
                      unmatched == 1 ? "matches" : "match",
                      unmatched == 1 ? "it" : "them"),
              result.unmatched()));
    }
    return notes;
  }

  private String all() {
    return options.syntax().argument("all");
  }
}
