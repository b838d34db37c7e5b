package dev.postil.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.cli.command.Command;
import dev.postil.index.Finding;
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
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(ROOT.resolve("README.md")),
              docs.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void eachParagraphOfJavaIsQuotedFromCompiledSources(Path page) throws IOException {
    List<String> sources =
        contentsOf("examples/src", "sample/src", "integration/src/test/fixtures/documented");
    // ShownOutputTest compiles the whole files that the tutorial has its reader add.
    for (String block : matches("(?s)```java\n(?!// src/)(.*?)```", page)) {
      for (String paragraph : block.split("\n\n", -1)) {
        assertThat(sources.stream().anyMatch(source -> source.contains(tokens(paragraph))))
            .as("%s quotes%n%s", page, paragraph)
            .isTrue();
      }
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
  @MethodSource("pages")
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
  void everyRuleAndOptionIsDescribed() throws IOException {
    for (Finding.Rule rule : Finding.Rule.values()) {
      assertThat(ROOT.resolve("docs/checks.md"))
          .content(UTF_8)
          .contains("| `" + rule.label() + "` | " + rule.severity().label());
    }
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
