package dev.postil.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Reads the log of the build of {@code src/it/upgraded}, in which some modules must fail. */
class UpgradedProjectIT {
  private static final Path PROJECT = Path.of("target/it/upgraded").toAbsolutePath();

  @Test
  void aConstantThatTheShippedVersionLacksFailsTheBuild() throws IOException {
    assertThat(logOf("broken"))
        .contains(
            "[ERROR] missing-enum-constant: @com.acme.api.Route.verb() is"
                + " com.acme.api.Route$Verb.POST, which no longer exists",
            "[ERROR]   com.acme.shop.Shop#buy():void in "
                + PROJECT.resolve("broken/target/classes"));
    assertThat(log()).contains("on project broken: Postil found 1 error, 0 warnings.");
  }

  @Test
  void thePropertyIgnoreTakesAListOfRules() throws IOException {
    assertThat(logOf("ignoring")).contains("[INFO] 0 errors, 0 warnings");
    assertThat(log()).containsPattern("ignoring [ .]+SUCCESS");
  }

  @Test
  void thePropertyFailOnMakesAWarningFatal() throws IOException {
    assertThat(logOf("strict")).contains("[WARNING] split-package: ");
    assertThat(log()).contains("on project strict: Postil found 0 errors, 1 warning.");
  }

  @Test
  void thePropertySkipTurnsTheGoalOff() throws IOException {
    assertThat(logOf("skipping")).contains("[INFO] Skipped");
    assertThat(log()).containsPattern("skipping [ .]+SUCCESS");
  }

  /** What the goal logged for one module. */
  private static String logOf(String module) throws IOException {
    String rest = log().split(":check \\(default-cli\\) @ " + module + " ---", -1)[1];
    return rest.substring(0, rest.indexOf("-----"));
  }

  private static String log() throws IOException {
    return Files.readString(PROJECT.resolve("build.log"));
  }
}
