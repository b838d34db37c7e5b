package dev.postil.integration.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.postil.integration.Processes;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs each {@code console} block of the docs in a copy of the project, and compares the output.
 * The tutorial's first block builds the sample application, which the other pages use too.
 */
@EnabledOnOs(OS.LINUX)
class ShownOutputTest {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  private static final Path TUTORIAL = ROOT.resolve("docs/tutorial.md");
  private static final String SHOP = "sample/target/shop.jar";

  @TempDir static Path temp;
  private static Path clone;
  private static Path afterFirstStep;
  private static Shell tutorial;

  @BeforeAll
  static void buildTheSample() throws IOException {
    assumeTrue(Files.isExecutable(Path.of("/usr/bin/script")), "script, which opens a terminal");
    clone = copyOf(ROOT, temp.resolve("postil"));
    // Findings name files from the root of the repository. A worktree's .git is a file, and copied.
    Files.writeString(clone.resolve(".git"), "");
    // The launcher would build the command again. .ci/install-test covers it.
    String postil = Shell.quote(List.of(System.getProperty("postil.jar")));
    Shell.writeProgram(
        clone.resolve("postil"), "exec java -XX:TieredStopAtLevel=1 -jar " + postil + " \"$@\"");
    // Maven's own warnings depend on its version and on the JDK.
    Path bin = Files.createDirectory(temp.resolve("bin"));
    String maven = Shell.quote(Processes.mavenCommand(repositoryWithoutPostil()));
    Shell.writeProgram(
        bin.resolve("mvn"),
        "export MAVEN_OPTS=\"$MAVEN_OPTS -XX:TieredStopAtLevel=1\"\n"
            + ("log=$(" + maven + " \"$@\" 2>&1) || { echo \"$log\"; exit 1; }"));

    tutorial = new Shell(temp, clone, bin);
    CodeBlock.allOf(TUTORIAL).get(0).follow(tutorial);

    // The tutorial goes on to edit the sources, from which findings take their lines.
    afterFirstStep = temp.resolve("built");
    Files.createDirectories(afterFirstStep.resolve(".git"));
    copyOf(clone.resolve("sample"), afterFirstStep.resolve("sample"));
    Files.createDirectories(afterFirstStep.resolve(SHOP).getParent());
    Files.copy(clone.resolve(SHOP), afterFirstStep.resolve(SHOP));
  }

  /** JUnit would log a warning for each link that leads out of its folder. */
  @AfterAll
  static void deleteLinks() throws IOException {
    try (Stream<Path> links = Files.find(temp, 2, (file, kind) -> kind.isSymbolicLink())) {
      for (Path link : links.toList()) {
        Files.delete(link);
      }
    }
  }

  @Test
  void theTutorialShowsWhatHappens() throws IOException {
    List<CodeBlock> blocks = CodeBlock.allOf(TUTORIAL);
    assertThat(blocks).filteredOn(CodeBlock::isConsole).hasSizeGreaterThan(1);
    for (CodeBlock block : blocks.subList(1, blocks.size())) {
      block.follow(tutorial);
    }
  }

  static List<Path> otherPages() throws IOException {
    List<Path> pages = new ArrayList<>(List.of(ROOT.resolve("README.md")));
    for (Path page : list(ROOT.resolve("docs"))) {
      if (page.toString().endsWith(".md")
          && !page.equals(TUTORIAL)
          && CodeBlock.allOf(page).stream().anyMatch(CodeBlock::isConsole)) {
        pages.add(page);
      }
    }
    return pages;
  }

  @ParameterizedTest
  @MethodSource("otherPages")
  void aPageShowsTheRealOutput(Path page) throws IOException {
    Shell shell = new Shell(temp, afterFirstStep, clone);
    List<CodeBlock> blocks = CodeBlock.allOf(page).stream().filter(CodeBlock::isConsole).toList();
    assertThat(blocks).isNotEmpty();
    for (CodeBlock block : blocks) {
      block.follow(shell);
    }
  }

  private static Path copyOf(Path original, Path copy) throws IOException {
    Files.walkFileTree(
        original,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes)
              throws IOException {
            if (Set.of(".git", "target").contains(folder.getFileName().toString())) {
              return FileVisitResult.SKIP_SUBTREE;
            }
            Files.createDirectory(copy.resolve(original.relativize(folder)));
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
              throws IOException {
            Files.copy(file, copy.resolve(original.relativize(file)));
            return FileVisitResult.CONTINUE;
          }
        });
    return copy;
  }

  /** Links to this build's downloads, so the tutorial's install replaces no installed Postil. */
  private static Path repositoryWithoutPostil() throws IOException {
    Path real = Path.of(System.getProperty("maven.repository"));
    Path repository = Files.createDirectory(temp.resolve("repository"));
    for (Path group : list(real)) {
      if (!group.endsWith("dev")) {
        Files.createSymbolicLink(repository.resolve(group.getFileName()), group);
      }
    }
    return repository;
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
