package dev.postil.index.paths;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.index.Finding;
import dev.postil.index.testing.Jars;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Archives in folders and in other archives: each is read, or named. */
class BundleTest extends LoaderScratch {
  private static byte[] zip(String copy, String... classes) throws IOException {
    return Jars.zip(Copies.of(copy, classes));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ui.aar", "adapter.rar", "plugin.hpi", "dist.zip"})
  void anArchiveOfAnyKindIsReadInAFolderAsWhenItIsNamed(String name) throws IOException {
    Path archive = jar("libs/" + name, Map.of("classes.jar", zip("inner", "p.A")));

    assertThat(Copies.in(scan(archive.getParent()), NAMES))
        .isEqualTo(Copies.in(scan(archive), NAMES))
        .containsExactly("p.A=inner");
  }

  @Test
  void aZipWithALooseClassStillGivesItsJars() throws IOException {
    Map<String, byte[]> entries =
        Map.of(
            "dist/lib/app.jar", zip("jar", "p.A"),
            "dist/webapps/demo/WEB-INF/classes/p/B.class",
                Copies.of("loose", "p.B").get("p/B.class"));

    for (Path path : List.of(jar("dist.zip", entries), folder("unpacked", entries))) {
      assertThat(scan(path).problems()).isEmpty();
      assertThat(Copies.in(scan(path), NAMES)).containsExactly("p.A=jar", "p.B=loose");
    }
  }

  @Test
  void aZipAmongTheResourcesOfAJarIsNamedOnlyIfItHoldsClasses() throws IOException {
    Map<String, byte[]> entries = Copies.of("app", "p.A");
    entries.put("data.zip", Jars.zip(Map.of("words.txt", text("a"))));
    entries.put("requests.har", text("{}"));
    entries.put("plugins.zip", Jars.zip(Map.of("lib/plugin.jar", zip("plugin", "p.B"))));

    assertThat(problems(scan(jar("app.jar", entries))))
        .singleElement()
        .asString()
        .startsWith("SKIPPED app.jar: plugins.zip: is not read")
        .endsWith("unpack it to scan it");
  }

  @Test
  void whatIsPackedInAnotherFormatIsNamed() throws IOException {
    assertThat(problems(scan(folder("dist", Map.of("server.tar.gz", text(""))))))
        .containsExactly(
            "SKIPPED dist: server.tar.gz: is not read, since it is no zip file; if it holds class files, unpack it");
  }

  @Test
  void aWarHasOnlyTheJarsDirectlyInItsLibraryFolder() throws IOException {
    Map<String, byte[]> entries = new LinkedHashMap<>();
    entries.put("WEB-INF/lib/backup/lib-1.jar", zip("old", "p.A", "p.B"));
    entries.put("WEB-INF/lib/lib-2.jar", zip("new", "p.A"));

    for (Path war : List.of(jar("shop.war", entries), folder("shop", entries))) {
      assertThat(Copies.in(scan(war), NAMES)).containsExactly("p.A=new");
      assertThat(problems(scan(war)))
          .singleElement()
          .asString()
          .contains("backup/lib-1.jar: is not read");
    }
  }

  @Test
  void aQuarkusApplicationWithoutItsListOrOneOfItsJarsIsAnError() throws IOException {
    Path start =
        jar(
            "quarkus-run.jar",
            Map.of(),
            "Main-Class: io.quarkus.bootstrap.runner.QuarkusEntryPoint");
    assertThat(problems(scan(start)))
        .singleElement()
        .asString()
        .startsWith("UNREADABLE quarkus/quarkus-application.dat: no such file");

    file("quarkus/quarkus-application.dat", text("\0\14app/shop.jar"));
    assertThat(problems(scan(start)))
        .containsExactly("UNREADABLE app/shop.jar: no such file or folder");
  }

  @Test
  void whatQuarkusRewroteIsNoDuplicateOfItsOriginal() throws IOException {
    Path application =
        folder(
            "quarkus-app",
            Map.of(
                "lib/main/lib.jar", zip("original", "p.A", "p.B"),
                "quarkus/transformed-bytecode.jar", zip("rewritten", "p.A"),
                "quarkus/quarkus-application.dat", new byte[0]));

    assertThat(Copies.in(scan(application), NAMES))
        .containsExactly("p.A=rewritten", "p.B=original");
    assertThat(scan(application).check())
        .extracting(Finding::rule)
        .doesNotContain(Finding.Rule.DUPLICATE_CLASS);
  }
}
