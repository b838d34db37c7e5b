package dev.postil.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code postil.yaml}. Users keep it in version control, so never write the fixture again. */
class SettingsTest {
  private static final Path STORED = Path.of("src/test/resources/postil-format-1.yaml");

  @TempDir static Path folder;
  private static Path app;

  @BeforeAll
  static void build() throws IOException {
    app =
        BillingApp.build(
            folder,
            """
            @Gone class AStub { @Job(retries = 1) int calls; }
            class Billing { @Job(retries = 3) int tries; @Job(mode = Mode.SAFE) int mode; @Gone int old; }
            class Generated { class Inner { @Job(delay = 1) int wait; } }
            """);
  }

  @Test
  void theStoredFileExcludesClassesAndSetsSeverities() throws IOException {
    assertThat(findings(STORED))
        .containsExactly(
            "warning missing-enum-constant com.acme.Billing#mode",
            "note missing-annotation-type com.acme.Billing#old",
            "error removed-member com.acme.Billing#tries");
    assertThat(Run.check("--config", STORED, app))
        .extracting(
            Run::status, Run::err, run -> run.out().lines().reduce("", (before, last) -> last))
        .containsExactly(1, "", "1 error, 1 warning; --all lists 1 note");
  }

  @Test
  void aNoteFailsNothing() throws IOException {
    Path file =
        write(
            "rules: {missing-enum-constant: note, missing-annotation-type: note, removed-member: note}");

    assertThat(Run.check("--own", "--fail-on", "warning", "--config", file, app))
        .isEqualTo(new Run(0, "0 errors, 0 warnings; --all lists 5 notes\n", ""));
    assertThat(Run.check("--own", "--all", "--config", file, app).out())
        .contains("note removed-member: ")
        .endsWith("0 errors, 0 warnings, 5 notes\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE"})
  void itReadsTheSameWithAMarkOtherLineEndsAndUpperCase(String charset) throws IOException {
    String text =
        "\uFEFF" + Files.readString(STORED).toUpperCase(Locale.ROOT).replace("\n", "\r\n");

    assertThat(findings(Files.writeString(folder.resolve(charset), text, Charset.forName(charset))))
        .isEqualTo(findings(STORED));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "exlude: [a] | 2: there is no key called 'exlude'. Did you mean exclude?",
        "rules:~  not-enabeld: off | 3: there is no rule called 'not-enabeld'. Did you mean not-enabled?",
        "rules:~  not-enabled: warnign | 3: there is no severity called 'warnign'. Did you mean warning?",
        "rules:~  not-enabled: false | 3: there is no severity called 'false'. Use one of off, note, warning, error",
        "rules:~  not-enabled: | 3: the rule not-enabled has no value",
        "rules:~  not-enabled: off~  NOT-ENABLED: error | 4: the rule not-enabled is given twice",
        "rules: [not-enabled] | 2: expected lines of the form 'rule: value'",
        "exclude: a.b, c.d | 2: exclude takes a list of packages, classes or patterns, not 'a.b, c.d'",
        "exclude: [*Stub] | 2: found undefined alias Stub; quote a pattern that starts with *"
      })
  void aMistakeIsRefusedWithItsLine(String text, String message) throws IOException {
    Path file = write("# Postil\n" + text.replace('~', '\n'));

    assertThat(Run.check("--config", file, app))
        .isEqualTo(new Run(2, "", "postil: " + file + ":" + message + "\n"));
  }

  @Test
  void anExclusionThatMatchesNothingOrEverythingIsNoted() throws IOException {
    assertThat(Run.check("--config", write("exclude: com.acmee"), app).err())
        .endsWith(":1: exclude names com.acmee, which matches no class\n");
    assertThat(Run.check("--own", "--fail-on", "warning", "--config", write("exclude: com"), app))
        .isEqualTo(
            new Run(
                1,
                "0 errors, 0 warnings; the check is incomplete\n",
                "postil: note: exclude leaves no class of the application's own\n"));
  }

  private static Path write(String text) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "postil", ".yaml"), text);
  }

  private static List<String> findings(Path settings) throws IOException {
    return Run.check("--json", "--config", settings, app).json().stream()
        .map(
            each ->
                String.join(
                    " ",
                    each.get("severity").asText(),
                    each.get("rule").asText(),
                    each.get("element").asText()))
        .toList();
  }
}
