package dev.postil.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code check --write-baseline} and {@code --baseline}. */
class BaselineTest {
  private static final String SOURCE =
      """
      class Billing {
        @Job(retries = 3) void charge(int cents) {}
        @Job(mode = Mode.SAFE) int gebühr;
        @Gone int old;
        Object task = new Object() { @Job(delay = 1) void run() {} };
      }
      """;

  @TempDir static Path folder;
  private static Path app;
  private static Path baseline;
  private static Run writing;

  @BeforeAll
  static void writeBaseline() throws IOException {
    app = BillingApp.build(folder, SOURCE);
    baseline = folder.resolve("new folder/baseline.txt");
    writing = Run.check("--write-baseline", baseline, app);
  }

  @Test
  void theFileIsSortedTextWithNoJarOrLine() {
    assertThat(writing)
        .isEqualTo(new Run(0, "Wrote 5 findings to the baseline " + baseline + "\n", ""));
    assertThat(baseline)
        .content(UTF_8)
        .isEqualTo(
            """
            # Postil baseline, format 1: findings that are accepted
            missing-annotation-type @lib.Api$Gone
            missing-class lib.Api$Optional @lib.Api$Uses.value() lib.Api$Driver
            missing-enum-constant com.acme.Billing#gebühr @lib.Api$Job.mode() lib.Api$Mode.SAFE
            removed-member com.acme.Billing#charge(int):void @lib.Api$Job.retries()
            removed-member com.acme.Billing$*#run():void @lib.Api$Job.delay()
            """);
  }

  @Test
  void acceptedFindingsAreOnlyCounted() {
    assertThat(Run.check(app).status()).isEqualTo(1);
    assertThat(check(baseline, app))
        .isEqualTo(new Run(0, "0 errors, 0 warnings, 5 accepted\n", ""));
    assertThat(Run.check("--json", "--baseline", baseline, app)).isEqualTo(new Run(0, "", ""));
  }

  @Test
  void itSurvivesMovedCodeAnUpgradedLibraryAndAnotherFolder() throws IOException {
    String moved = SOURCE.replaceFirst("\\{", "{\n\n@Gone int first; Object o = new Object() {};");

    assertThat(check(baseline, BillingApp.build(folder, "renamed-2.0.jar", moved)))
        .isEqualTo(new Run(0, "0 errors, 0 warnings, 5 accepted\n", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "retries = 3 | retries = 3, delay = 1 | Billing#charge(int)",
        "retries = 3 | retries = 3, mode = Mode.SAFE | Billing#charge(int)",
        "@Gone int old; | @Gone @Job(retries = 1) int old; | Billing#old",
        "Object task | Object two = new Object() { @Job(delay = 1) void run() {} }, task | $2#run()"
      })
  void aNewFindingFailsEvenBesideOneThatIsAccepted(String was, String now, String element)
      throws IOException {
    Run run = check(baseline, BillingApp.build(folder, SOURCE.replace(was, now)));

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out().lines().filter(line -> line.startsWith("  ")))
        .singleElement()
        .asString()
        .contains(element);
    assertThat(run.err()).isEmpty();
  }

  @Test
  void anEntryThatNoLongerMatchesIsReported() throws IOException {
    Run run = check(baseline, BillingApp.build(folder, SOURCE.replace("retries = 3", "")));

    assertThat(run.status()).isZero();
    assertThat(run.err())
        .isEqualTo(
            """
            postil: note: 1 entry of the baseline %s no longer matches a finding; writing it again drops it:
              removed-member com.acme.Billing#charge(int):void @lib.Api$Job.retries()
            """
                .formatted(baseline));
  }

  @Test
  void theEntriesOfAnIgnoredRuleAreNotCalledStale() {
    assertThat(Run.check("--baseline", baseline, "--ignore", "removed-member", app))
        .isEqualTo(new Run(0, "0 errors, 0 warnings, 3 accepted\n", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void itIsReadAsPeopleSaveAndEditIt(String charset) throws IOException {
    List<String> lines = Files.readAllLines(baseline);
    StringBuilder text = new StringBuilder(charset.startsWith("UTF") ? "\uFEFF" : "");
    for (int i = lines.size() - 1; i > 0; i--) {
      text.append("  " + lines.get(i).replace(" ", "\t") + " #1234\r\n\r\n# A comment\r\n");
    }
    Path saved = folder.resolve(charset + ".txt");
    Files.writeString(saved, text, Charset.forName(charset));

    assertThat(check(saved, app)).isEqualTo(check(baseline, app));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<<<<<<< HEAD | the baseline has a merge conflict",
        "no-rule a.B | a baseline entry is a rule of check and an element, not 'no-rule a.B'",
        "removed-member | a baseline entry is a rule of check and an element",
        "'# Postil baseline, format 2' | this baseline has format 2; use a newer Postil"
      })
  void aMalformedLineIsAnErrorThatNamesIt(String line, String message) throws IOException {
    Path bad = Files.writeString(folder.resolve("bad.txt"), "\n" + line + "\n");
    Run run = check(bad, app);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).startsWith("postil: " + bad + ":2: " + message);
  }

  @Test
  void aMissingBaselineIsAnErrorWithItsRemedy() {
    assertThat(check(Path.of("none.txt"), app))
        .isEqualTo(
            new Run(
                2,
                "",
                "postil: the baseline none.txt does not exist; make it with --write-baseline=none.txt\n"));
    assertThat(check(folder, app).err()).startsWith("postil: cannot read the baseline " + folder);
  }

  @Test
  void writingItAgainKeepsCommentsOrderAndLineEnds() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("commented.txt"),
"""
# Postil baseline, format 1: findings that are accepted
# Ask the platform team.
missing-annotation-type @lib.Api$Gone   ## until May
removed-member com.acme.Billing#gone():void @lib.Api$Job.retries() # mended

# Billing
removed-member com.acme.Billing$*#run():void @lib.Api$Job.delay()
# The end
"""
                .replace("\n", "\r\n"));
    Run.check("--own", "--write-baseline", file, app);

    assertThat(Files.readString(file).replace("\r\n", "|\n"))
        .isEqualTo(
"""
# Postil baseline, format 1: findings that are accepted|
# Ask the platform team.|
missing-annotation-type @lib.Api$Gone   ## until May|
|
missing-enum-constant com.acme.Billing#gebühr @lib.Api$Job.mode() lib.Api$Mode.SAFE|
removed-member com.acme.Billing#charge(int):void @lib.Api$Job.retries()|
# Billing|
removed-member com.acme.Billing$*#run():void @lib.Api$Job.delay()|
# The end|
""");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--in=lib", "--ignore=removed-member", "--own"})
  void aCheckOfAPartKeepsTheOtherEntries(String part) throws IOException {
    Path file = Files.copy(baseline, folder.resolve(part + ".txt"));

    assertThat(Run.check(part, "--write-baseline", file, app).status()).isZero();
    assertThat(file).hasSameBinaryContentAs(baseline);
    assertThat(Run.check(part, "--baseline", file, app).err()).isEmpty();
  }

  @Test
  void anEntryOfAPolicyThatTheSettingsLackBecomesAComment() throws IOException {
    String entry = "no-field-injection com.acme.Billing#old @Autowired\n";
    Path file =
        Files.writeString(
            folder.resolve("accepted.yaml"), Files.readString(baseline) + "=======\n" + entry);

    assertThat(Run.check("--write-baseline", file, app).status()).isZero();
    assertThat(file).content(UTF_8).isEqualTo(Files.readString(baseline) + "# " + entry);
  }

  @Test
  void inAnInputFolderOnlyAnEarlierReportIsOverwritten(@TempDir Path input) throws IOException {
    Path jar = Files.copy(app, input.resolve("app.jar"));
    Path resource = Files.writeString(input.resolve("index.html"), "<p>Shop");
    Path pom = Files.writeString(folder.resolve("pom.xml"), "<project/>");

    assertThat(Run.check("--html", resource, input).err()).contains("is a file of an input folder");
    assertThat(Run.of("index", "-o", resource, input).err()).contains("would be overwritten");
    assertThat(Run.check("--sarif", pom, jar).err()).contains("is a source or configuration file");
    for (String option :
        List.of("--html", "--gitlab", "--markdown", "--sarif", "--write-baseline")) {
      Run first = Run.check(option, input.resolve(option), input);
      assertThat(Run.check(option, input.resolve(option), input)).isEqualTo(first);
    }
  }

  @Test
  void aFileThatIsNoBaselineIsNotOverwritten() throws IOException {
    Path notes = Files.writeString(folder.resolve("notes.txt"), "Buy milk\n");

    assertThat(Run.check("--write-baseline", notes, app).err())
        .contains("notes.txt:1: ", "is not overwritten");
    assertThat(notes).hasContent("Buy milk");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--write-baseline", "--sarif", "--gitlab", "--markdown"})
  void noInputIsOverwritten(String option) throws IOException {
    Path saved = folder.resolve(option + ".idx");
    Run.of("index", "-o", saved, app);
    Path arguments = Files.writeString(folder.resolve(option + ".args"), app.toString());
    Path link = Files.createSymbolicLink(folder.resolve(option + ".link"), arguments);
    Path settings = Files.writeString(folder.resolve(option + ".conf"), "");

    assertThat(Run.check(option, saved, app).err())
        .contains("is a saved index, and would be overwritten");
    assertThat(Run.check(option, link, "@" + arguments).err())
        .contains("is an input, and would be overwritten");
    Path outer = Files.writeString(folder.resolve(option + ".outer"), "@" + arguments);
    assertThat(Run.check(option, arguments, "@" + outer).err()).contains("is an input");
    assertThat(Run.check(option, settings, "--config", settings, app).err())
        .contains("would be overwritten");
  }

  @Test
  void damagedInputLeavesTheBaselineAsItWas() throws IOException {
    Path kept = Files.copy(baseline, folder.resolve("kept.txt"));
    Path cut = Files.writeString(folder.resolve("cut.jar"), "no jar");
    Run run = Run.check("--write-baseline", kept, Shop.JAR, cut);

    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).contains("the baseline was not written");
    assertThat(kept).hasSameBinaryContentAs(baseline);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--write-baseline", "--sarif"})
  void aJarIsNeverOverwritten(String option) throws IOException {
    Path jar = Files.copy(app, folder.resolve(option + ".jar"));

    assertThat(Run.check(option, jar, app).err()).contains("would be overwritten");
    assertThat(jar).hasSameBinaryContentAs(app);
  }

  private static Run check(Path baseline, Path app) {
    return Run.check("--fail-on", "warning", "--baseline", baseline, app);
  }
}
