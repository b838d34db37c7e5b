package dev.postil.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.postil.cli.terminal.Terminal;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code check} prints, and when it fails. */
class CheckTest {
  private static final Path FORMAT_1 = Path.of("../index/src/test/resources/format-1/saved.idx");

  @TempDir static Path folder;
  private static Path healthy;
  private static Path dead;

  @BeforeAll
  static void build() throws IOException {
    healthy = BillingApp.build(folder, BillingApp.HEALTHY);
    dead = BillingApp.build(folder, BillingApp.DEAD);
  }

  @Test
  void aHealthyApplicationPrintsItsCountsAndWhatWasExamined() {
    assertThat(Run.onTerminal(80, "check", healthy))
        .isEqualTo(
            new Run(
                0,
"""
0 errors, 0 warnings; --all lists 1 library warning
Examined 1 own class, with no framework that Postil knows
Annotations: 0 in effect, 0 dead, 0 unknown, 0 informational
""",
                ""));
    assertThat(Run.check("--own", healthy)).isEqualTo(new Run(0, "0 errors, 0 warnings\n", ""));
  }

  @Test
  void aFindingGivesItsPlaceEffectEvidenceAndRemedy() {
    assertThat(Run.check(dead).out().replace(dead.toString(), "app.jar"))
        .startsWith("warning removed-member: @lib.Api$Job.retries() does not exist in app.jar!/")
        .contains("lib-1.0.jar, so the value given for it is ignored. Recompile ")
        .endsWith(
            """

              com.acme.Billing#charge(int)  Billing.java:3  in app.jar!/BOOT-INF/classes

            0 errors, 1 warning; --all lists 1 library warning
            """);
  }

  @Test
  void classesWithoutTheirDependenciesAreNeverClean() throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("Slow.java"), "@org.junit.jupiter.api.Disabled class Slow {}");
    Path classes = folder.resolve("slow");
    String dependencies = System.getProperty("java.class.path");
    JdkTools.run("javac", "-proc:none", "-cp", dependencies, "-d", classes, source);

    Path baseline = folder.resolve("slow.txt");
    assertThat(Run.check(classes, "--write-baseline", baseline).status()).isZero();
    Run run = Run.check(classes, "--baseline", baseline, "--fail-on", "warning");

    assertThat(run.status()).isOne();
    assertThat(run.out()).isEqualTo("0 errors, 0 warnings, 1 accepted; the check is incomplete\n");
    assertThat(run.err())
        .startsWith("postil: note: libraries are missing, ")
        .contains("org.junit.jupiter.api.Disabled", "--classpath");
    assertThat(Run.check(classes, "--write-baseline", baseline).err())
        .contains("the baseline was not written");
    assertThat(Run.check(classes, "--classpath", dependencies).err()).isEmpty();
  }

  @Test
  void aTerminalGetsNoLineWiderThanItself() {
    assertThat(Run.onTerminal(80, "check", "--fail-on", "warning", dead).out().lines())
        .anyMatch(line -> line.startsWith("  com.acme.Billing#charge(int)  Billing.java:3"))
        .allMatch(line -> line.length() <= 80);
  }

  @Test
  void allListsTheLibrariesWarnings() {
    assertThat(Run.check("--all", healthy).out())
        .contains("warning missing-class: ", "  lib.Api$Optional  Api.java  in ")
        .endsWith("\n0 errors, 1 warning\n");
  }

  @Test
  void everyOwnFindingOfOneCauseIsListed() throws IOException {
    StringBuilder fields = new StringBuilder();
    for (int i = 0; i < 15; i++) {
      fields.append("@Job(retries = 1) int f").append(i).append(';');
    }
    Run run = Run.check(BillingApp.build(folder, "class Billing {" + fields + "}"));

    assertThat(run.out()).containsOnlyOnce("warning removed-member: ");
    assertThat(run.out().lines().filter(line -> line.contains("Billing#f"))).hasSize(15);
  }

  @Test
  void anErrorInALibraryIsListedAndFails() throws IOException {
    Path content = folder.resolve("library-error");
    Path lib = Files.createDirectories(content.resolve("WEB-INF/lib"));
    Files.copy(Shop.USERS, lib.resolve("users.jar"));
    JdkTools.run("jar", "-c", "-f", lib.resolve("api.jar"), "-C", Shop.UPGRADED, ".");
    Path war = folder.resolve("library-error.war");
    JdkTools.run("jar", "-c", "-f", war, "-C", content, ".");
    Run run = Run.check(war);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .startsWith("error missing-enum-constant: @api.Api$Route.verb() ")
        .contains("com.acme.Shop#buy(String, int[])  Shop.java:12  in ", "\n1 error, 0 warnings; ")
        .doesNotContain("warning missing-annotation-type");
  }

  @Test
  void jsonListsEveryFindingWithItsPlace() throws IOException {
    assertThat(Run.check("--json", dead).json())
        .map(each -> each.get("rule") + " " + place(each))
        .containsExactly(
            "\"missing-class\" \"lib/Api.java\" null false",
            "\"removed-member\" \"com/acme/Billing.java\" 3 true");
  }

  private static String place(JsonNode finding) {
    return finding.get("file") + " " + finding.get("line") + " " + finding.get("own");
  }

  @Test
  void aWarningThatIsNotListedStillFailsAndSaysSo() {
    Run run = Run.check("--fail-on", "warning", healthy);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .endsWith(
            "--fail-on warning fails on the 1 library warning too. To pass, use --own, --ignore or a baseline.\n");
    assertThat(Run.check("--fail-on", "warning", "--own", healthy).status()).isZero();
    assertThat(Run.check("--fail-on", "warning", "--ignore", "missing-class", healthy))
        .isEqualTo(new Run(0, "0 errors, 0 warnings\n", ""));
  }

  @Test
  void aPackageThatAnApplicationsModulesShareIsNoFinding() {
    assertThat(Run.check(Shop.UPGRADED, Shop.CLASSES, "--classpath", Bank.LIBRARY, "--json").out())
        .contains("duplicate-class")
        .doesNotContain("split-package");
  }

  @Test
  void anArchiveThatLacksItsFrameworksOrItsClassesIsIncomplete(@TempDir Path war)
      throws IOException {
    Path library = Files.createDirectories(war.resolve("WEB-INF/lib")).resolve("other.jar");
    Files.copy(Shop.JAR, library);
    assertThat(Run.check(war).err()).contains("no class of the application's own");

    Path classes = Files.createDirectories(war.resolve("WEB-INF/classes/bank"));
    Files.copy(Bank.CLASSES.resolve("bank/Billing.class"), classes.resolve("Billing.class"));
    assertThat(Run.check(war, "--ignore", "missing-annotation-type").err())
        .contains("libraries are missing");
  }

  @Test
  void aFolderThatIsOnlyNamedLikeThatOfAnArchiveIsNone() throws IOException {
    Path classes = Files.createDirectories(folder.resolve("BOOT-INF-tools/bank"));
    Files.copy(Bank.CLASSES.resolve("bank/Billing.class"), classes.resolve("Billing.class"));

    assertThat(Run.of("explain", "Billing#clock", classes.getParent()).out())
        .contains("unknown: its type is not on the path");
  }

  @Test
  void withNoReadableInputAnEarlierReportDoesNotStay() throws IOException {
    Path report =
        Files.writeString(folder.resolve("earlier.md"), "## Postil: 0 errors, 0 warnings");
    Run run = Run.check("--markdown", report, "--format", "github", folder.resolve("gone.jar"));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEqualTo("::warning title=The check is incomplete::no readable input\n");
    assertThat(report).content().contains("**The check is incomplete:** no readable input");
  }

  @Test
  void aPackageThatLooseJarsShareIsOnlyCounted() {
    assertThat(
            Run.check(
                    Shop.UPGRADED,
                    Shop.CLASSES,
                    "--in",
                    "api",
                    "--ignore",
                    "duplicate-class,missing-class,missing-enum-constant,missing-annotation-type")
                .out())
        .isEqualTo("0 errors, 0 warnings; --all lists 1 harmless warning\n");
  }

  @Test
  void aCheckOfNoClassFails() throws IOException {
    Run typo = Run.check("--in", "com.acmee", dead);

    assertThat(typo.status()).isEqualTo(1);
    assertThat(typo.out()).isEmpty();
    assertThat(typo.err()).endsWith("postil: the check fails, since it looked at no class\n");
    assertThat(Run.check(Files.createTempDirectory(folder, "empty")).status()).isEqualTo(1);
  }

  @Test
  void failOnNeverReportsAndPasses() throws IOException {
    Path broken = BillingApp.build(folder, "class Billing { @Job(mode = Mode.SAFE) int fee; }");

    assertThat(Run.check(broken).status()).isOne();
    assertThat(Run.check(broken, "--fail-on", "never"))
        .isEqualTo(new Run(0, Run.check(broken).out(), ""));
  }

  @Test
  void aClosedPipeDoesNotTurnFailureIntoSuccess() {
    OutputStream closed =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("Broken pipe");
          }
        };
    Terminal terminal =
        new Terminal(closed, OutputStream.nullOutputStream(), false, false, Map.of());

    assertThat(Main.run(Run.strings("check", "--fail-on", "warning", dead), terminal)).isOne();
  }

  @Test
  void aNarrowedCheckStillHasTheWholePath() {
    assertThat(Run.check("--in", "com.acme", dead).err()).isEmpty();
    assertThat(Run.check("--own", dead).err()).isEmpty();
  }

  @Test
  void anIndexWithPartOfThePathFailsClosed() {
    Path saved = folder.resolve("part.idx");
    Run.of("index", "-o", saved, "--in", "com.acme", dead);

    assertThat(Run.check(saved).err())
        .startsWith("postil: note: findings of the framework rules may be missing");
    assertThat(Run.check(saved, "--fail-on", "warning", "--ignore", "removed-member").status())
        .isOne();
  }

  @Test
  void findingsOfUnknownOwnershipAreListed() throws IOException {
    Run text = Run.check(FORMAT_1);

    assertThat(Run.check("--json", FORMAT_1).json())
        .isNotEmpty()
        .allMatch(each -> place(each).equals("null null null"))
        .allMatch(each -> text.out().contains(each.get("rule").asText()));
    assertThat(text.out()).doesNotContain("--all");
    assertThat(text.err()).contains("may be missing");
  }
}
