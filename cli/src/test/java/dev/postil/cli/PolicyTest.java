package dev.postil.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Policies on annotations that no framework reads. The integration tests have those of Spring. */
class PolicyTest {
  private static final String SOURCE =
      """
      package app;
      import java.lang.annotation.*;
      @Retention(RetentionPolicy.RUNTIME) @interface Route { String value() default ""; }
      @Retention(RetentionPolicy.RUNTIME) @Route @interface Get {}
      @Retention(RetentionPolicy.RUNTIME) @interface Web {}
      @Retention(RetentionPolicy.RUNTIME) @interface Guard {}
      @Retention(RetentionPolicy.RUNTIME) @interface Open {}
      @interface Unused {}
      @interface SuppressPostil { String value(); }
      interface Api { @Route void declared(); @Route void guarded(); }
      abstract class Base { @Route public void inherited() {} }
      @Web class Site extends Base implements Api {
        @Route("admin") void bare() {}
        @Get private void composed() {}
        @Route @Open void marked() {}
        @Route @Guard void unsure() {}
        @Route @SuppressPostil("p") void suppressed() {}
        public void declared() {}
        @Open public void guarded() {}
      }
      @Open class Lobby { @Route void enclosed() {} }
      class Gate { boolean allows(java.lang.reflect.Method m) { return m.isAnnotationPresent(Guard.class); } }
      """;
  private static final String ROUTES = "id: p, select: {annotation: Route}, require: [Open, Guard]";

  @TempDir static Path temp;

  @BeforeAll
  static void compile() throws IOException {
    JdkTools.run(
        "javac",
        "-proc:none",
        "-d",
        temp.resolve("classes"),
        Files.writeString(temp.resolve("Site.java"), SOURCE));
  }

  @Test
  void anElementWithoutARequiredAnnotationIsAWarningAndAnUnknownOneANote() throws IOException {
    assertThat(findings(ROUTES))
        .containsExactlyInAnyOrder(
            "warning Base#inherited()",
            "warning Site#bare()",
            "warning Site#composed()",
            "warning Site#declared()",
            "note Site#unsure()");
  }

  @Test
  void aSeverityRaisesTheBreachesButNotTheNotes() throws IOException {
    assertThat(check(ROUTES).status()).isZero();
    assertThat(check(ROUTES + ", severity: error").status()).isEqualTo(1);
    assertThat(findings(ROUTES + ", severity: error"))
        .contains("error Site#bare()", "note Site#unsure()");
    assertThat(check(ROUTES + ", severity: error", "--ignore", "p").status()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      annotation: Route, where: value=admin                    | Site#bare()
      annotation: '@Rou*', modifier: private                   | Site#composed()
      annotation: Route, modifier: private, meta: false        |
      annotation: Route, within: Web, modifier: public, hierarchy: false | Base#inherited()
      annotation: Route, kind: class                           | Get
      annotation: Open, in: app.Lobby, enclosing: true, kind: method | Lobby#enclosed()
      annotation: Route, kind: method, no-modifier: 'public,private', without: [Open, Guard] | Site#bare()
      annotation: Unused                                       |
      """)
  void selectTakesTheFiltersOfFind(String select, String element) throws IOException {
    assertThat(findings("id: p, forbid: true, select: {" + select + "}"))
        .isEqualTo(element == null ? List.of() : List.of("warning " + element));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      select: {annotation: Ruote}, forbid: true                 | is called Ruote. Did you mean app.Route?
      select: {annotation: Route}, require: [Open, Gaurd]       | is called Gaurd
      select: {annotation: Route, within: Wbe}, forbid: true    | is called Wbe
      select: {annotation: Route, where: path=x}, forbid: true  | has a member called path
      select: {annotation: Unused, where: path=x}, forbid: true | @Unused has no member called path
      select: {annotation: Retention, where: value=SORCE}, forbid: true | RetentionPolicy, which has no value SORCE
      select: {annotation: Deprecated, where: forRemoval=yes}, forbid: true | boolean, which has no value yes
      select: {annotation: SuppressWarnings}, forbid: true      | has SOURCE retention
      select: {annotation: Route, in: ap}, forbid: true         | no class of the application's own is in ap
      select: {annotation: Route, kind: field}, require: Open   | it selects nothing
      """)
  void aPolicyThatCannotDoItsJobIsAFindingAtItsLine(String policy, String message)
      throws IOException {
    Run run = check("id: p, " + policy, "--json", "--fail-on", "warning");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.json())
        .filteredOn(row -> row.get("file").asText().equals("postil.yaml"))
        .singleElement()
        .satisfies(
            row -> {
              assertThat(row.get("rule").asText() + ":" + row.get("line")).isEqualTo("p:2");
              assertThat(row.get("message").asText()).contains(message);
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      id: p, select: {annotation: Route}, requires: Open              | Did you mean require?
      id: p, select: {annotation: Route, kind: metod}, forbid: true   | Did you mean method?
      id: p, select: {annotation: Route, where: x}, forbid: true      | where takes MEMBER=VALUE
      id: p, select: {kind: method}, forbid: true                     | select needs an annotation
      id: p, select: {annotation: Route}, forbid: false               | needs either require or
      id: p, select: {annotation: Route}, forbid: true, require: Open | needs either require or
      id: p, select: {annotation: Route}, require: []                 | the name of an annotation is missing
      select: {annotation: Route}, forbid: true                       | a policy needs an id
      id: not-enabled, select: {annotation: Route}, forbid: true      | is a rule of Postil's
      """)
  void aMalformedPolicyIsRefusedWithItsLine(String policy, String message) throws IOException {
    Run run = check(policy);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("postil.yaml:2: ", message);
  }

  @Test
  void aMarkerThatAPolicyNamesIsNotUnread() throws IOException {
    assertThat(check(ROUTES, "--json").json())
        .filteredOn(row -> row.get("rule").asText().equals("never-read"))
        .extracting(row -> row.get("element").asText())
        .contains("app.Web")
        .doesNotContain("app.Open");
  }

  @Test
  void aBaselineAcceptsTheFindingsOfAPolicy() throws IOException {
    Path baseline = temp.resolve("baseline.txt");
    String policy = "id: p, select: {annotation: Route}, require: [Open, Gone], severity: error";
    assertThat(check(policy, "--write-baseline", baseline).status()).isZero();
    Run run = check(policy, "--baseline", baseline);
    assertThat(run.status()).isZero();
    assertThat(run.out()).containsPattern("0 errors, 0 warnings, [1-9] accepted");
  }

  @Test
  void theReportsDescribeAPolicyInTheTeamsWordsAsText() throws IOException {
    Path sarif = temp.resolve("report.sarif");
    Path html = temp.resolve("report.html");
    check(ROUTES + ", because: 'No <b>route</b> is *open*.'", "--sarif", sarif, "--html", html);
    assertThat(sarif).content().contains("\"ruleId\" : \"p\"", "No <b>route</b> is *open*.");
    assertThat(html)
        .content()
        .contains("data-title=\"No &lt;b&gt;route&lt;/b&gt; is *open*\"")
        .doesNotContain("<b>route");
  }

  private static List<String> findings(String policy) throws IOException {
    return check(policy, "--json").json().stream()
        .filter(row -> row.get("rule").asText().equals("p"))
        .map(
            row ->
                row.get("severity").asText()
                    + " "
                    + row.get("element").asText().replaceAll("app\\.|:void", ""))
        .toList();
  }

  private static Run check(String policy, Object... options) throws IOException {
    Path config =
        Files.writeString(temp.resolve("postil.yaml"), "policies:\n  - {" + policy + "}\n");
    return Run.of(
        Stream.concat(
                Stream.of("check", temp.resolve("classes"), "--config", config), Stream.of(options))
            .toArray());
  }
}
