package dev.postil.integration.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the JUnit Platform, sees what it passes over, and expects check to name that. */
class JUnitTest {
  @ParameterizedTest
  @ValueSource(strings = {"5.10.5", "6.1.3"})
  void checkNamesWhatNoEngineRuns(String version, @TempDir Path classes) {
    List<Path> junit = Libraries.junit(version);
    Program withVintage = Program.compile(classes, junit, "junit");
    Program withoutVintage = withVintage.on(Program.without(junit, "junit-vintage"));

    assertThat(withVintage.assertCheckAgrees("app.Main"))
        .contains(
            "test-never-runs Tests$HalfMigrated#before", "test-never-runs Tests$Shapes#isPrivate")
        .doesNotContain("test-never-runs Tests$Old#test");
    assertThat(withoutVintage.assertCheckAgrees("app.Main"))
        .contains("test-never-runs Tests$Old#test", "test-never-runs Tests$Mixed#before");
  }
}
