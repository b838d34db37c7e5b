package dev.postil.report.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.check.Issue;
import dev.postil.report.check.CheckOptions;
import dev.postil.report.check.CheckResult;
import dev.postil.report.check.Coverage;
import dev.postil.report.check.Evidence;
import dev.postil.report.check.OptionNameStyle;
import dev.postil.report.source.Location;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FormatsTest {
  private static final String ODD = "100% `a` <b> @team [c](1)\n::error::d";

  @Test
  void aWorkflowCommandIsOneLineWithItsPropertiesEscaped() {
    assertThat(WorkflowCommands.of(result(List.of(), issue(0, Issue.Severity.WARNING, ODD))))
        .containsExactly(
            "::warning file=a%2Cb%3A/Shop.java,line=7,title=not-enabled::a.Shop#f0: @Scheduled does nothing. (100%25 `a` <b> @team [c](1)\\u000a::error::d)");
  }

  @Test
  void errorsAndGapsComeBeforeWhatALimitMayHide() {
    Issue[] issues =
        IntStream.range(0, 12)
            .mapToObj(i -> issue(i, i == 11 ? Issue.Severity.ERROR : Issue.Severity.WARNING, ""))
            .toArray(Issue[]::new);
    List<String> lines = WorkflowCommands.of(result(List.of("no jars"), issues));

    assertThat(lines).hasSize(14).startsWith("::warning title=The check is incomplete::no jars");
    assertThat(lines.get(1)).startsWith("::error file=");
    assertThat(lines.get(13)).startsWith("GitHub annotates only the first 10");
  }

  @Test
  void gitLabGetsEveryKeyThatItRequires() {
    assertThat(
            CodeQuality.of(result(List.of(), issue(0, Issue.Severity.WARNING, "x")))
                .replaceAll("[0-9a-f]{32}", "HASH"))
        .isEqualToIgnoringWhitespace(
            """
            [{"description": "a.Shop#f0: @Scheduled does nothing. (x)", "check_name": "not-enabled",
              "fingerprint": "HASH", "severity": "major",
              "location": {"path": "a,b:/Shop.java", "lines": {"begin": 7}}}]
            """);
  }

  @Test
  void findingsThatAreAlikeHaveTheirOwnFingerprints() {
    String report =
        CodeQuality.of(
            result(
                List.of(),
                issue(0, Issue.Severity.WARNING, "x"),
                issue(0, Issue.Severity.WARNING, "y")));

    assertThat(report.lines().filter(line -> line.contains("fingerprint")))
        .hasSize(2)
        .doesNotHaveDuplicates();
  }

  @Test
  void usersTextMakesNoMarkupLinkOrMention() {
    CheckResult result = result(List.of(), issue(0, Issue.Severity.WARNING, ODD));

    assertThat(MarkdownSummary.of(result))
        .startsWith(
            """
            ## Postil: 0 errors, 1 warning

            ### warning `not-enabled` (1)

            `@Scheduled` does nothing.

            - `a.Shop#f0` at `a,b:/Shop.java:7`: `100%` `` `a` `` `<b>` `@team` `[c](1)\\u000a::error::d`
            """);
    assertThat(Sarif.of(result, "")).contains("\\\\[c\\\\](1)");
  }

  @Test
  void sarifTakesNoBracesForAPlaceholder() {
    assertThat(Sarif.of(result(List.of(), issue(0, Issue.Severity.WARNING, "/shop/{0}")), ""))
        .contains("(/shop/{{0}})");
  }

  @Test
  void eachFormatStaysWithinItsLimitAndSaysSo() {
    Issue[] many =
        IntStream.range(0, 25_001)
            .mapToObj(i -> issue(i, Issue.Severity.WARNING, ""))
            .toArray(Issue[]::new);
    Issue[] wide =
        IntStream.range(0, 50)
            .mapToObj(i -> issue(i, Issue.Severity.WARNING, "ü".repeat(3000)))
            .toArray(Issue[]::new);
    String sarif = Sarif.of(result(List.of(), many), "");

    assertThat(sarif.lines().filter(line -> line.contains("\"ruleId\"")).count()).isEqualTo(25_000);
    assertThat(sarif.contains("1 more findings are left out")).isTrue();
    assertThat(MarkdownSummary.of(result(List.of(), wide)))
        .hasSizeLessThan(65_536)
        .contains("more findings are not listed");
  }

  @Test
  void everyFormatTellsOfAGap() {
    CheckResult result = result(List.of("no jars"));

    assertThat(List.of(Sarif.of(result, ""), CodeQuality.of(result), MarkdownSummary.of(result)))
        .allMatch(text -> text.contains("no jars"));
    assertThat(Sarif.of(result, "")).contains("\"executionSuccessful\" : false");
  }

  private static Issue issue(int number, Issue.Severity severity, String detail) {
    return new Issue(
        "not-enabled",
        severity,
        "a.Shop#f" + number,
        "classes",
        "@Scheduled does nothing.",
        Optional.of(detail).filter(text -> !text.isEmpty()),
        List.of("@Scheduled"),
        Optional.empty(),
        Optional.of("a/Shop.java"),
        OptionalInt.of(7),
        false,
        Optional.of(true),
        false);
  }

  private static CheckResult result(List<String> gaps, Issue... issues) {
    Map<Issue, Location> placed = new LinkedHashMap<>();
    List.of(issues).forEach(issue -> placed.put(issue, new Location("a,b:/Shop.java", 7)));
    Evidence none = Evidence.ofNothing(gaps, List.of(), new Location("pom.xml", 1));
    CheckOptions options =
        CheckOptions.parse(OptionNameStyle.COMMAND, Map.of(), Path.of("src"), List.of());
    return CheckResult.of(
        none.with(placed, 0, none.examined()), options, Coverage.NOTHING, Path.of(""));
  }
}
