package dev.postil.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
  void aHealthyApplicationPrintsOneLine() {
    assertThat(Run.onTerminal(80, "check", healthy))
        .isEqualTo(new Run(0, "0 errors, 0 warnings; --all lists 1 library warning\n", ""));
    assertThat(Run.of("check", "--own", healthy))
        .isEqualTo(new Run(0, "0 errors, 0 warnings\n", ""));
  }

  @Test
  void aFindingGivesItsPlaceEffectEvidenceAndRemedy() {
    assertThat(Run.of("check", dead).out().replace(dead.toString(), "app.jar"))
        .startsWith("warning removed-member: @lib.Api$Job.retries() does not exist in app.jar!/")
        .contains("lib-1.0.jar, so the value given for it is ignored. Recompile ")
        .endsWith(
            """

              com.acme.Billing#charge(int)  Billing.java:3  in app.jar!/BOOT-INF/classes

            0 errors, 1 warning; --all lists 1 library warning
            """);
  }

  @Test
  void classesWithoutTheirDependenciesGetAHint() throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("Slow.java"), "@org.junit.jupiter.api.Disabled class Slow {}");
    Path classes = folder.resolve("slow");
    String dependencies = System.getProperty("java.class.path");
    JdkTools.run("javac", "-proc:none", "-cp", dependencies, "-d", classes, source);

    assertThat(Run.of("check", classes).err())
        .isEqualTo(
            "postil: note: annotations whose types are not on the path are not checked; add their jars with --classpath, or check the packaged application\n");
    assertThat(Run.of("check", classes, "--classpath", dependencies).err()).isEmpty();
  }

  @Test
  void aTerminalGetsNoLineWiderThanItself() {
    assertThat(Run.onTerminal(80, "check", "--fail-on", "warning", dead).out().lines())
        .anyMatch(line -> line.startsWith("  com.acme.Billing#charge(int)  Billing.java:3"))
        .allMatch(line -> line.length() <= 80);
  }

  @Test
  void allListsTheLibrariesWarnings() {
    assertThat(Run.of("check", "--all", healthy).out())
        .contains("warning missing-class: ", "  lib.Api$Optional  Api.java  in ")
        .endsWith("\n0 errors, 1 warning\n");
  }

  @Test
  void everyOwnFindingOfOneCauseIsListed() throws IOException {
    StringBuilder fields = new StringBuilder();
    for (int i = 0; i < 15; i++) {
      fields.append("@Job(retries = 1) int f").append(i).append(';');
    }
    Run run = Run.of("check", BillingApp.build(folder, "class Billing {" + fields + "}"));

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
    Run run = Run.of("check", war);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .startsWith("error missing-enum-constant: @api.Api$Route.verb() ")
        .contains("com.acme.Shop#buy(String, int[])  Shop.java:12  in ", "\n1 error, 0 warnings; ")
        .doesNotContain("warning missing-annotation-type");
  }

  @Test
  void jsonListsEveryFindingWithItsPlace() throws IOException {
    assertThat(Run.of("check", "--json", dead).json())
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
    Run run = Run.of("check", "--fail-on", "warning", healthy);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .endsWith(
            "--fail-on warning fails on the 1 library warning too. To pass, use --own, --ignore or a baseline.\n");
    assertThat(Run.of("check", "--fail-on", "warning", "--own", healthy).status()).isZero();
    assertThat(Run.of("check", "--fail-on", "warning", "--ignore", "missing-class", healthy))
        .isEqualTo(new Run(0, "0 errors, 0 warnings\n", ""));
  }

  @Test
  void aPackageThatOwnModulesShareIsOnlyCounted() {
    assertThat(
            Run.of(
                    "check",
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
    Run typo = Run.of("check", "--in", "com.acmee", dead);

    assertThat(typo.status()).isEqualTo(1);
    assertThat(typo.out()).isEmpty();
    assertThat(typo.err()).endsWith("postil: the check fails, since it looked at no class\n");
    assertThat(Run.of("check", Files.createTempDirectory(folder, "empty")).status()).isEqualTo(1);
  }

  @Test
  void aNarrowedCheckStillHasTheWholePath() {
    assertThat(Run.of("check", "--in", "com.acme", dead).err()).isEmpty();
    assertThat(Run.of("check", "--own", dead).err()).isEmpty();
  }

  @Test
  void anIndexWithPartOfThePathSaysWhichRulesAreSilent() {
    Path saved = folder.resolve("part.idx");
    Run.of("index", "-o", saved, "--in", "com.acme", dead);

    assertThat(Run.of("check", saved).err())
        .startsWith("postil: note: findings of ignored-namespace, not-proxyable, not-enabled, ")
        .contains("may be missing");
  }

  @Test
  void findingsOfUnknownOwnershipAreListed() throws IOException {
    Run text = Run.of("check", FORMAT_1);

    assertThat(Run.of("check", "--json", FORMAT_1).json())
        .isNotEmpty()
        .allMatch(each -> place(each).equals("null null null"))
        .allMatch(each -> text.out().contains(each.get("rule").asText()));
    assertThat(text.out()).doesNotContain("--all");
    assertThat(text.err()).contains("may be missing");
  }
}
