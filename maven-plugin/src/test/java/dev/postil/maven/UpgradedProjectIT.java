package dev.postil.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.report.source.WorkingTree;
import java.io.IOException;
import java.net.URI;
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
            "[ERROR]   com.acme.shop.Shop#buy()  Shop.java:6  in ",
            "broken/target/classes");
    assertThat(log()).contains("on project broken: Postil found 1 error, 0 warnings.");
  }

  @Test
  void thePropertyIgnoreTakesAListOfRules() throws IOException {
    assertThat(logOf("ignoring")).contains("[INFO] 0 errors, 0 warnings");
    assertThat(log()).containsPattern("ignoring [ .]+SUCCESS");
  }

  @Test
  void thePropertyFailOnMakesAWarningFatal() throws IOException {
    assertThat(logOf("strict")).contains("[WARNING] lookup-of-invisible: ");
    assertThat(log()).contains("on project strict: Postil found 0 errors, 1 warning.");
  }

  @Test
  void thePropertySkipTurnsTheGoalOff() throws IOException {
    assertThat(logOf("skipping")).contains("[INFO] Skipped");
    assertThat(log()).containsPattern("skipping [ .]+SUCCESS");
  }

  @Test
  void sarifLeadsFromTheRepositorysRootToTheSource() throws IOException {
    String sarif = Files.readString(PROJECT.resolve("broken/target/postil.sarif"));
    String uri = sarif.replaceFirst("(?s).*\"uri\" : \"([^\"]*)\".*", "$1");
    Path root = WorkingTree.rootAbove(PROJECT).orElse(PROJECT);

    assertThat(root.resolve(URI.create(uri).getPath()))
        .isEqualTo(PROJECT.resolve("broken/src/main/java/com/acme/shop/Shop.java"));
    assertThat(sarif).doesNotContain(root.toString());
  }

  @Test
  void aBaselineInTheModulesFolderAcceptsItsFindings() throws IOException {
    assertThat(logOf("accepting")).contains("[INFO] 0 errors, 0 warnings, 1 accepted");
    assertThat(logOf("writing")).contains("[INFO] Wrote 1 finding to the baseline ");
    assertThat(PROJECT.resolve("writing/postil-baseline.txt"))
        .hasSameTextualContentAs(PROJECT.resolve("accepting/postil-baseline.txt"));
  }

  @Test
  void testClassesAreCheckedAgainstTheTestClassPath() throws IOException {
    assertThat(logOf("testing"))
        .contains("[WARNING] lookup-of-invisible: ", "  ShopTest.java:7  in ")
        .contains("[INFO] 0 errors, 1 warning");
  }

  @Test
  void aTestJarThatIsNotBuiltDoesNotStopTheCheckOfTheMainClasses() throws IOException {
    assertThat(log().substring(log().lastIndexOf("@ test-jar-user")))
        .contains(
            "note: the test classes are not checked", "0 errors, 0 warnings", "BUILD SUCCESS");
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
