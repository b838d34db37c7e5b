package dev.postil.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The notes on an answer that is right, but may not be what the user meant to ask. */
class NearMissNotesTest {
  @TempDir static Path classes;

  @BeforeAll
  static void compile() {
    Path source = JdkTools.source("handlers", "Handlers");
    JdkTools.run("javac", "-proc:none", "-cp", Bank.LIBRARY, "-d", classes, source);
  }

  private static Run find(String question) {
    return Run.typed("find " + question + " " + classes + " --classpath " + Bank.LIBRARY);
  }

  @Test
  void withinNamesTheMembersThatAMatchingClassInheritsAndDoesNotOverride() {
    Run run = find("Mapping --meta --hierarchy --kind method --within Controller --count");

    assertThat(run.out()).isEqualTo("3\n");
    assertThat(run.err())
        .isEqualTo(
            """
            postil: note: --within leaves out these members, which a class with the annotation inherits:
              app.Audited#one(), inherited by app.Users
              app.Crud#all(), inherited by app.Users
            """);
  }

  @Test
  void withoutNamesWhatItDropsForAnOuterClassAlone() {
    assertThat(find("Get --without Web.Guard").err())
        .isEqualTo(
            """
            postil: note: --without drops these for an annotation outside their own class, which a framework may not apply to them:
              app.Admin$Status#open(), from app.Admin
            """);
    assertThat(find("Get --enclosing --without Web.Guard").err()).isEmpty();
  }

  @Test
  void anEmptyAnswerSuggestsMetaOnlyIfThatFindsSomething() {
    assertThat(find("Mapping --kind method").err()).contains("found no use of", "--meta finds it");
    assertThat(find("Mapping --kind field").err())
        .contains("found no use of")
        .doesNotContain("--meta");
  }

  @Test
  void aWildcardThatTheShellExpandedAfterClasspathIsNoted(@TempDir Path lib) throws IOException {
    Path a = Files.copy(Bank.LIBRARY, lib.resolve("a.jar"));
    Path b = Files.copy(Bank.LIBRARY, lib.resolve("b.jar"));
    Path c = Files.copy(Bank.LIBRARY, lib.resolve("c.jar"));

    assertThat(Run.of("list", classes, "--classpath", a, b, c).err())
        .contains("--classpath takes only " + a, "'" + lib + File.separator + "*'");
    assertThat(Run.of("list", "--classpath", a, b).err()).doesNotContain("--classpath");
  }
}
