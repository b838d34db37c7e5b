package dev.postil.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.postil.index.AnnotationIndex;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchService;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only the packaged command, as a process of its own, can show. */
class ProcessIT {
  private static final Path JAR = Path.of("target/postil.jar");

  @TempDir Path folder;

  @Test
  void theJarRunsAloneAndKnowsItsVersion() throws Exception {
    Path copy = Files.copy(JAR, folder.resolve("copy.jar"));

    assertThat(output(postil(copy, "--version"))).matches("postil \\d+\\.\\d+\\.\\d+\\S*\n");
    assertThat(output(postil(copy, "dump", Shop.JAR))).isEqualTo(Run.of("dump", Shop.JAR).out());
  }

  @Test
  void endsQuietlyWhenThePipeCloses() throws Exception {
    Process process = postil(JAR, "dump", "jrt:/java.base").start();
    assertThat(process.getInputStream().read()).isEqualTo('{');
    process.getInputStream().close();

    assertThat(process.getErrorStream()).isEmpty();
    assertThat(process.waitFor()).isZero();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullDiskIsNoQuietEnd() throws Exception {
    Process process = postil(JAR, "dump", Shop.JAR).redirectOutput(new File("/dev/full")).start();

    assertThat(process.getErrorStream())
        .asString(UTF_8)
        .startsWith("postil: cannot write the output: ");
    assertThat(process.waitFor()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({
    "find --hier, --hierarchy",
    "find --kind me, method",
    "find --encl, --enclosing",
    "find --witho, --without",
    "find --modifier priv, private",
    "find --no-modifier fi, final",
    "dump --ow, --own",
    "find Tag pom, pom.xml",
    "check --fail-on w, warning",
    "check --classpath pom, pom.xml",
    "index -o pom, pom.xml"
  })
  @EnabledOnOs(OS.LINUX)
  void bashCompletesOptionsValuesAndFiles(String typed, String offered) throws Exception {
    Path script = Files.writeString(folder.resolve("completion"), Run.of("completion").out());
    String complete =
        "source \"$0\"; COMP_LINE=\"postil $1\"; COMP_WORDS=($COMP_LINE); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _complete_postil; echo ${COMPREPLY[@]}";

    assertThat(output(new ProcessBuilder("bash", "-c", complete, script.toString(), typed)))
        .isEqualTo(offered + "\n");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theWidthIsAskedOfARealTerminal() throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/usr/bin/script")), "script, which opens a terminal");
    ProcessBuilder command = postil(JAR, "find", "Get", "--own", Bank.WAR);
    String line = "stty cols 30; '" + String.join("' '", command.command()) + "'";
    command.command("script", "-qec", line, "/dev/null");
    command.environment().remove("COLUMNS");
    command.environment().put("NO_COLOR", "1");

    assertThat(output(command))
        .isEqualToNormalizingNewlines(Run.onTerminal(30, "find", "Get", "--own", Bank.WAR).out());
  }

  @Test
  void aKilledSaveLeavesAWholeFile() throws Exception {
    Path saved = folder.resolve("app.idx");
    Run.of("index", "-o", saved, Shop.JAR);
    byte[] previous = Files.readAllBytes(saved);

    try (WatchService watcher = folder.getFileSystem().newWatchService()) {
      folder.register(
          watcher, StandardWatchEventKinds.ENTRY_CREATE, StandardWatchEventKinds.ENTRY_MODIFY);
      Process process = postil(JAR, "index", "-o", saved, "jrt:/java.base").start();
      assertThat(watcher.poll(2, TimeUnit.MINUTES)).as("the first write").isNotNull();
      process.destroyForcibly().waitFor();
    }

    // The kill can come too late, and then the new index must be whole.
    assertThat(AnnotationIndex.open(saved).sources())
        .containsExactly(
            Arrays.equals(previous, Files.readAllBytes(saved))
                ? Shop.JAR.toString()
                : "jrt:/java.base");
  }

  private static ProcessBuilder postil(Path jar, Object... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-jar",
                jar.toString()));
    command.addAll(List.of(Run.strings(arguments)));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder
        .environment()
        .keySet()
        .removeAll(
            List.of(
                "JAVA_TOOL_OPTIONS",
                "JDK_JAVA_OPTIONS",
                "_JAVA_OPTIONS")); // The JVM would announce them.
    return builder;
  }

  private static String output(ProcessBuilder command) throws Exception {
    Process process = command.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).isZero();
    return output;
  }
}
