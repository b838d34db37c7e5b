package dev.postil.report.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.check.Issue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkingTreeTest {
  @TempDir Path root;

  @Test
  void ofTwoFilesWithOneNameTheOneBesideTheClassesIsTaken() throws IOException {
    touch("a/src/main/java/com/acme/App.java");
    touch("my services/b/src/main/java/com/acme/App.java");

    assertThat(locate("my services/b/target/classes", "com/acme/App.java", true))
        .isEqualTo(new Location("my services/b/src/main/java/com/acme/App.java", 7));
  }

  @Test
  void aKotlinFileIsFoundWithoutTheFoldersOfItsRootPackage() throws IOException {
    touch("src/main/kotlin/web/Shop.kt");

    assertThat(locate("build/classes", "com/acme/web/Shop.kt", true).uri())
        .isEqualTo("src/main/kotlin/web/Shop.kt");
  }

  @Test
  void aJarFromAnotherProjectHasItsSourcesThere() throws IOException {
    touch("tools/.git");
    touch("shop/src/com/acme/App.java");
    Path jar = root.resolve("shop/target/shop.jar");

    assertThat(
            WorkingTree.around(root.resolve("tools"), List.of(jar))
                .sourceFile(jar.toString(), "com/acme/App.java"))
        .contains(root.resolve("shop/src/com/acme/App.java"));
  }

  @Test
  void aLibrarysFindingGoesToTheBuildFile() throws IOException {
    touch("src/main/java/Util.java");

    assertThat(locate("lib.jar", "org/lib/Util.java", false)).isEqualTo(new Location("pom.xml", 1));
  }

  @Test
  void theRootIsWhereGitKeepsItsFileOrFolder() throws IOException {
    touch(".git");

    assertThat(WorkingTree.rootAbove(root.resolve("backend/app"))).contains(root);
  }

  @Test
  void pathsAreNamedFromTheRootOrByTheirLastName() {
    Path classes = root.resolve("app/target/classes");
    Path jar = root.resolveSibling("cache/lib-1.jar");
    WorkingTree repository = new WorkingTree(root, List::of, null);

    assertThat(repository.shortenPaths("in " + classes + ": also in " + jar, List.of(classes, jar)))
        .isEqualTo("in app/target/classes: also in lib-1.jar");
  }

  private void touch(String name) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    Files.createFile(root.resolve(name));
  }

  private Location locate(String classes, String file, boolean own) {
    return new WorkingTree(root, () -> SourceRoots.ofTree(root), root.resolve("pom.xml"))
        .locate(
            new Issue(
                "removed-member",
                Issue.Severity.WARNING,
                "element",
                root.resolve(classes).toString(),
                "cause",
                Optional.empty(),
                List.of(),
                Optional.empty(),
                Optional.of(file),
                OptionalInt.of(7),
                false,
                Optional.of(own),
                false));
  }
}
