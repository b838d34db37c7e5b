package dev.postil.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.check.Checker;
import dev.postil.cli.command.Command;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine.Model.OptionSpec;

/** Checks that the README and the docs agree with the code. */
class DocsTest {
  private static final Path ROOT = Path.of("..");

  static List<Path> pages() throws IOException {
    return Stream.concat(Stream.of(ROOT.resolve("README.md")), pagesIn("docs").stream()).toList();
  }

  static List<Path> rulePages() throws IOException {
    return pagesIn("docs/rules");
  }

  private static List<Path> pagesIn(String folder) throws IOException {
    try (Stream<Path> files = Files.list(ROOT.resolve(folder))) {
      return files.filter(file -> file.toString().endsWith(".md")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void eachParagraphOfJavaIsQuotedFromCompiledSources(Path page) throws IOException {
    List<String> sources = contentsOf("examples/src", "sample/src");
    for (String block : matches("(?s)```java\n(.*?)```", page)) {
      for (String paragraph : block.split("\n\n", -1)) {
        assertThat(sources.stream().anyMatch(source -> source.contains(tokens(paragraph))))
            .as("%s quotes%n%s", page, paragraph)
            .isTrue();
      }
    }
  }

  /** A command's output is in a {@code console} block instead, which ShownOutputTest runs. */
  @ParameterizedTest
  @MethodSource("pages")
  void eachMessageIsQuotedFromATestThatExpectsIt(Path page) throws IOException {
    List<String> expected =
        contentsOf(
            "compiler/src/test/java/dev/postil/compiler/SetUpTest.java",
            "compiler/src/test/resources/errors/subtype-of.txt",
            "core/src/test/java/dev/postil/AccessTest.java",
            "core/src/test/java/dev/postil/instance/SerializationTest.java",
            "examples/src/test/java/com/acme");
    for (String block : matches("(?s)```text\n(.*?)```", page)) {
      // The formatter splits a long literal into several.
      assertThat(
              expected.stream().anyMatch(test -> test.replace("\"+\"", "").contains(tokens(block))))
          .as("%s quotes%n%s", page, block)
          .isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/builds.md"})
  void theSetUpOfABuildIsQuotedFromOneThatIsTested(String page) throws IOException {
    String version = matches("<version>(.*)</version>", ROOT.resolve("pom.xml")).get(0);
    String builds =
        String.join("", contentsOf("gradle-plugin/src/it/shop", "sample/pom.xml"))
            .replace("@postil.version@", version);

    assertThat(matches("(?s)```(?:xml|kotlin|groovy)\n(.*?)```", ROOT.resolve(page)))
        .isNotEmpty()
        .allSatisfy(block -> assertThat(builds).contains(tokens(block)));
  }

  @ParameterizedTest
  @MethodSource({"pages", "rulePages"})
  void eachLinkLeadsToAFileAndAHeading(Path page) throws IOException {
    for (String link : matches("\\]\\(((?!https?:)[^)]+)\\)", page)) {
      String[] parts = link.split("#", 2);
      Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
      assertThat(target).exists();
      if (parts.length == 2) {
        assertThat(matches("(?m)^#+ (.*)", target))
            .map(
                heading ->
                    heading.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-'))
            .contains(parts[1]);
      }
    }
  }

  @Test
  void theReadmeListsEveryPage() throws IOException {
    List<String> pages =
        pages().stream().skip(1).map(page -> "docs/" + page.getFileName()).toList();

    assertThat(matches("\\]\\((docs/[^)#]+)", ROOT.resolve("README.md"))).containsAll(pages);
  }

  @Test
  void theTableHasEveryRuleOnceWithItsPageAndSeverity() throws IOException {
    assertThat(matches("(?m)^\\| (\\[.*? \\| \\w+) \\|", ROOT.resolve("docs/rules/README.md")))
        .containsExactlyInAnyOrderElementsOf(
            Checker.rules().stream()
                .map(
                    rule ->
                        "[`%1$s`](%1$s.md) | %2$s".formatted(rule.id(), rule.severity().label()))
                .toList());
  }

  @Test
  void everyOptionIsDescribed() throws IOException {
    for (String command : Command.NAMES) {
      List<String> options =
          Command.specOf(command).options().stream().map(OptionSpec::longestName).toList();
      assertThat(matches("(--[a-z-]+)", ROOT.resolve("docs/command.md"))).containsAll(options);
    }
  }

  private static List<String> contentsOf(String... paths) throws IOException {
    List<String> contents = new ArrayList<>();
    for (String path : paths) {
      try (Stream<Path> files = Files.walk(ROOT.resolve(path))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          contents.add(tokens(Files.readString(file)));
        }
      }
    }
    return contents;
  }

  /** The formatter lays the examples out, and the docs add comments of their own. */
  private static String tokens(String code) {
    return code.replaceAll("//.*|\\s+", "");
  }

  private static List<String> matches(String regex, Path page) throws IOException {
    return Pattern.compile(regex)
        .matcher(Files.readString(page))
        .results()
        .map(match -> match.group(1))
        .toList();
  }
}
