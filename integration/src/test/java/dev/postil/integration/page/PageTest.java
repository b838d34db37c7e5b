package dev.postil.integration.page;

import static dev.postil.integration.Dependencies.BOOT_2;
import static dev.postil.integration.Dependencies.BOOT_3;
import static dev.postil.integration.page.Chromium.ENTER;
import static dev.postil.integration.page.Chromium.TAB;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.postil.check.Checker;
import dev.postil.check.Explanation;
import dev.postil.check.Issue;
import dev.postil.cli.InProcess;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexBuilder;
import dev.postil.integration.Fixtures;
import dev.postil.integration.Processes;
import dev.postil.integration.check.Libraries;
import dev.postil.report.check.CheckOptions;
import dev.postil.report.check.CheckResult;
import dev.postil.report.check.Coverage;
import dev.postil.report.check.Evidence;
import dev.postil.report.check.OptionNameStyle;
import dev.postil.report.check.ReportFormat;
import dev.postil.report.format.Reports;
import dev.postil.report.source.Location;
import dev.postil.report.source.WorkingTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses the report in one real Chromium, by keyboard. */
class PageTest {
  private static final Location NOWHERE = new Location("", 1);

  @TempDir static Path temp;
  private static Chromium browser;
  private static Path store;

  @BeforeAll
  static void start() throws IOException {
    assumeTrue(
        Chromium.onPath("chromium").isPresent() && Chromium.onPath("chromedriver").isPresent(),
        "chromium and chromedriver are on the PATH");
    List<Path> libraries = Libraries.boot(BOOT_3);
    Path classes = temp.resolve("store/target/classes");
    Fixtures.compile(classes, libraries, List.of("-g", "-parameters"), "store");
    IndexBuilder paths = AnnotationIndex.builder().add(classes);
    libraries.forEach(paths::addForLookUp);
    Path sources = Path.of("src/test/fixtures/store").toAbsolutePath();
    store =
        write(
            "store.html",
            Evidence.of(
                Checker.check(paths), new WorkingTree(sources, () -> List.of(sources), null)));
    browser = new Chromium(Files.createDirectory(temp.resolve("profile")));
    browser.emulate(1200, "light");
  }

  @AfterEach
  void nothingFailedOrWasLoaded() {
    assertThat(browser.console()).isEmpty();
    assertThat(browser.evaluate("performance.getEntriesByType('resource')")).isEmpty();
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  @Test
  void opensOnTheFindingsWithTheirSourceAndTheirRule() {
    browser.open(store, "");
    assertThat(browser.texts("h1, h2"))
        .containsExactly("store", "Findings", "Map of the application", "What was examined");
    assertThat(browser.texts(".group"))
        .anyMatch(group -> group.contains("not-enabled") && group.contains("Prices#refresh()"));
    assertThat(browser.texts(".source mark")).contains("@Scheduled(cron = \"@hourly\")");
    assertThat(browser.texts(".about h5")).isEmpty();

    browser.focus(".about summary");
    browser.type(ENTER);
    assertThat(browser.texts(".about h5")).contains("Mend");
  }

  @Test
  void theMapOpensDownToEachVerdictAndItsReason() {
    browser.open(store, "");
    browser.focus("#frameworks summary");
    browser.type(ENTER);
    assertThat(browser.texts(".branch .branch")).isNotEmpty();
    browser.type(TAB + ENTER);
    assertThat(browser.texts(".use"))
        .isNotEmpty()
        .allMatch(use -> use.matches("(?s)(dead|unknown|in effect|informational)@\\w+ .{20,}"));
  }

  @Test
  void searchAndFiltersNarrowTheFindingsAndTheMap() {
    browser.open(store, "");
    browser.type("/prices#re");
    assertThat(browser.texts(".finding b")).containsExactly("Prices#refresh()");
    assertThat(browser.texts(".use b")).containsExactlyInAnyOrder("@Scheduled", "@Deprecated");

    browser.type(TAB + "inf");
    assertThat(browser.texts(".use b")).containsExactly("@Deprecated");
    assertThat(browser.texts("[role=status]"))
        .containsExactly("0 findings and 1 annotation match.");

    browser.focus("#clear");
    browser.type(ENTER + TAB + TAB + "not-e");
    assertThat(browser.texts(".finding b"))
        .contains("Prices#refresh()", "OrderController#cancelAll()");
    assertThat(browser.texts(".heading code")).containsOnly("not-enabled");
  }

  @Test
  void fitsAPhoneAndFollowsTheColourScheme() {
    String background = "getComputedStyle(document.body).backgroundColor";
    browser.open(store, "");
    String light = browser.evaluate(background).asText();
    browser.emulate(360, "dark");
    try {
      browser.type("/e");
      assertThat(browser.texts(".use")).isNotEmpty();
      assertThat(browser.evaluate("document.documentElement.scrollWidth").asInt())
          .isLessThanOrEqualTo(360);
      assertThat(browser.evaluate(background).asText()).isNotEqualTo(light);
    } finally {
      browser.emulate(1200, "light");
    }
  }

  @Test
  void namesAndValuesStayText() {
    String text = "<!--<script><img src=x onerror=alert(1)>&amp;{{title}}";
    Issue issue =
        new Issue(
            "not-enabled",
            Issue.Severity.WARNING,
            text,
            text,
            "</script>" + text,
            Optional.of(text),
            List.of(text),
            Optional.of(text),
            Optional.of(text),
            OptionalInt.of(1),
            false,
            Optional.of(true),
            false);
    Explanation use =
        new Explanation(
            text,
            text,
            Explanation.Verdict.UNKNOWN,
            text,
            Optional.of(text),
            text,
            Optional.of(text),
            OptionalInt.of(1));
    Evidence.Examined examined = new Evidence.Examined(1, List.of(text), List.of(use));
    Evidence evidence =
        Evidence.ofNothing(List.of(text), List.of(), NOWHERE)
            .with(Map.of(issue, new Location(text, 1, 1, text)), 0, examined);
    browser.open(write("text.html", evidence), "");

    assertThat(
            browser.evaluate("[document.images.length, document.scripts.length].join()").asText())
        .isEqualTo("0,2");
    assertThat(browser.texts("h1, .gap, .group, .source, .use, .doubt"))
        .hasSize(6)
        .allMatch(each -> each.contains(text));
  }

  @Test
  void aLargeApplicationDrawsOnlyWhatIsAskedFor() {
    Map<Issue, Location> issues = new LinkedHashMap<>();
    List<Explanation> uses = new ArrayList<>();
    for (int i = 0; i < 50_000; i++) {
      String element = "com.acme.p%d.Job%d#run%d()".formatted(i / 500, i / 10, i);
      String module = i < 49_990 ? "core.jar" : "extra.jar";
      boolean dead = i % 10 == 9;
      uses.add(
          new Explanation(
              element,
              "lib.Run",
              dead ? Explanation.Verdict.DEAD : Explanation.Verdict.IN_EFFECT,
              "Lib reads Job" + i / 10,
              Optional.of("not-enabled").filter(rule -> dead),
              module,
              Optional.empty(),
              OptionalInt.empty()));
      if (dead) {
        issues.put(
            new Issue(
                "not-enabled",
                Issue.Severity.WARNING,
                element,
                module,
                "It is off.",
                Optional.empty(),
                List.of("@Run"),
                Optional.empty(),
                Optional.empty(),
                OptionalInt.empty(),
                false,
                Optional.of(true),
                false),
            NOWHERE);
      }
    }
    Path page =
        write(
            "large.html",
            Evidence.ofNothing(List.of(), List.of(), NOWHERE)
                .with(issues, 0, new Evidence.Examined(5_000, List.of(), uses)));
    browser.open(page, "");
    assertThat(browser.texts(".legend > *")).contains("50,000 annotations", "5,000 dead");
    assertThat(browser.evaluate("document.querySelectorAll('*').length").asInt()).isLessThan(500);

    browser.focus("#module");
    browser.type("extra");
    assertThat(browser.texts(".use")).hasSize(10);
    String link = browser.evaluate("document.querySelector('.use a').hash").asText();

    browser.open(page, link);
    assertThat(browser.texts(":focus b")).containsExactly("Job4999#run49999()");
    assertThat(browser.texts(".finding")).hasSizeLessThan(10);
  }

  @Test
  void anUpgradeShowsBeforeAndAfter() {
    Path page = temp.resolve("upgrade.html");
    Path classes =
        Fixtures.compile(temp.resolve("upgrade"), Libraries.boot(BOOT_2), List.of("-g"), "upgrade")
            .get(0);
    InProcess.postil(
            List.of(
                "check",
                classes.toString(),
                "--classpath",
                Processes.join(Libraries.boot(BOOT_2)),
                "--upgrade-to",
                Processes.join(Libraries.boot(BOOT_3)),
                "--html",
                page.toString()))
        .requireSuccess();
    browser.open(page, "");
    assertThat(browser.texts(".legend strong")).containsExactly("Today", "With the new libraries");
    assertThat(browser.texts(".part h3").get(0)).isEqualTo("The compiler will not catch these (3)");
    assertThat(browser.texts(".change")).anyMatch(change -> change.startsWith("in effect → dead"));

    browser.focus("#verdict");
    browser.type("ch");
    assertThat(browser.texts(".use"))
        .anyMatch(use -> use.contains("byJavax"))
        .noneMatch(use -> use.contains("bySpring"));
  }

  private static Path write(String name, Evidence evidence) {
    CheckOptions options = CheckOptions.parse(OptionNameStyle.COMMAND, Map.of(), temp, List.of());
    Reports.write(
        ReportFormat.HTML,
        CheckResult.of(evidence, options, Coverage.NOTHING, temp),
        "",
        temp.resolve(name));
    return temp.resolve(name);
  }
}
