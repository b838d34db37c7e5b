package dev.postil.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.postil.cli.command.Command;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/** Help, wrong usage, bad input and the exit statuses. */
class UsageTest {
  @TempDir Path folder;

  @Test
  void everyHelpHasExamples() {
    assertThat(Run.of("--help").out())
        .contains(Command.NAMES)
        .contains("Examples:", "Exit status:");
    for (String command : Command.NAMES) {
      Run run = Run.of(command, "--help");
      assertThat(run.status()).isZero();
      assertThat(run.out())
          .startsWith("Usage: postil " + command)
          .contains("Examples:\n  postil " + command, "--runtime");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fnid | no command called fnid. Did you mean find?",
        "--json | name a command first",
        "find Tag | Missing required parameter: 'PATH'",
        "find Tag . --hierachy | Did you mean --hierarchy?",
        "find Tag . --kind klass | no kind called 'klass'. The kinds are module, package",
        "find Tag . --where value | --where takes MEMBER=VALUE",
        "dump . --release new | --release takes a release of Java",
        "check . --ignore all | no rule called 'all'. The rules are missing-member",
        "check . --fail-on sometimes | --fail-on takes error, warning or never",
        "packages . --compatible-with 1.x | takes numbers and dots",
        "index . | Missing required option: '--output=FILE'",
        "dump nowhere.jar | nowhere.jar: no such file or folder",
        "dump jrt:/java.bass | the running JDK has no such module",
        "dump pom.xml | pom.xml: is not a jar, a class file or a saved index"
      })
  void wrongUsageIsRefusedWithItsCause(String arguments, String message) {
    Run run = Run.typed(arguments);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).startsWith("postil: ").contains(message).doesNotContain("Exception");
  }

  @Test
  void damageIsNamedAndTheRestIsReported() throws IOException {
    Files.writeString(folder.resolve("Bad.class"), "not a class");

    Run run = Run.of("find", "--count", "Internal", folder, Shop.JAR);

    assertThat(run)
        .isEqualTo(new Run(3, "1\n", "postil: " + folder + ": Bad.class: is not a class file\n"));
    assertThat(Run.of("find", "Absent", folder, Shop.JAR).status()).isEqualTo(3);
    assertThat(Run.of("dump", folder.resolve("Bad.class")).status()).isEqualTo(2);
  }

  @Test
  void anEmptyFolderIsPointedOut() {
    assertThat(Run.of("dump", folder))
        .isEqualTo(new Run(0, "", "postil: note: there are no class files in these paths\n"));
  }

  @Test
  void aMisspeltPackageIsPointedOutOnASavedIndexToo() {
    Path saved = folder.resolve("a.idx");
    Run.of("index", "-o", saved, Shop.JAR);

    assertThat(Run.of("check", "--in", "nosuch", saved))
        .isEqualTo(Run.of("check", "--in", "nosuch", Shop.JAR))
        .extracting(Run::err)
        .asString()
        .startsWith("postil: note: there are no class files in these paths and packages\n");
  }

  @Test
  void anArchiveOfAnyNameIsNeverOverwritten() throws IOException {
    Path archive = Files.copy(Shop.JAR, folder.resolve("service"));

    assertThat(Run.of("index", "-o", archive, Shop.JAR).err()).contains("would be overwritten");
    assertThat(archive).hasSameBinaryContentAs(Shop.JAR);
  }

  @Test
  void indexOverwritesNothingByMistake() throws IOException {
    Path jar = Files.copy(Shop.JAR, folder.resolve("a.jar"));
    Path saved = Files.writeString(folder.resolve("a.idx"), "earlier");

    assertThat(Run.of("index", "-o", jar, Shop.JAR).status()).isEqualTo(2);
    assertThat(Run.of("index", "-o", saved, "nowhere.jar").status()).isEqualTo(2);
    assertThat(Run.of("index", "-o", folder.resolve("no/a.idx"), jar).err())
        .endsWith("a.idx: its folder does not exist\n");
    assertThat(jar).hasSameBinaryContentAs(Shop.JAR);
    assertThat(saved).hasContent("earlier");
  }

  @Test
  void colourIsOnlyForATerminalThatWantsIt() {
    Object[] find = {"find", "Internal", Shop.JAR};

    assertThat(Run.on(true, Map.of("COLUMNS", "80"), find).out())
        .contains("\033[36m@Api.Internal\033[0m");
    assertThat(Run.on(true, Map.of("COLUMNS", "80", "NO_COLOR", "1"), find))
        .isEqualTo(Run.on(true, Map.of("COLUMNS", "80", "TERM", "dumb"), find))
        .isEqualTo(new Run(0, "com.acme.Shop\n  name  @Api.Internal\n", ""));
  }

  @Test
  void textFromClassFilesStaysText() throws IOException {
    String name = "a\033[2J\n\u202e\ud800\177\u0085\u009b\u2028\u2029\udb40\udc41";
    ClassWriter writer = new ClassWriter(0);
    writer.visit(Opcodes.V17, 0, name, null, "java/lang/Object", null);
    writer.visitAnnotation("LOdd;", true).visit("\033", name);
    Path file = Files.write(folder.resolve("Odd.class"), writer.toByteArray());

    assertThat(Run.of("find", "Odd", file).out())
        .contains("a\\u001b[2J\\u000a\\u202e\\ud800")
        .doesNotContain("\033", "\u202e")
        .hasLineCount(1);
    assertThat(Run.of("dump", file).out()).matches("[ -~]+\n");
    JsonNode line = Run.of("dump", file).json().get(0);
    assertThat(line.get("element").asText()).isEqualTo(name);
    assertThat(line.at("/annotations/0/values").get("\033").asText()).isEqualTo(name);
  }
}
