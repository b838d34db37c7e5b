package dev.postil.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.check.rules.Rules;
import dev.postil.index.check.framework.FrameworkChecks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A rule is one class, one page and one folder of cases, and none of them stands alone. */
class RuleCatalogTest {
  private static final Path PAGES = Path.of("../docs/rules");
  private static final Path CASES = Path.of("../integration/src/test/cases");

  /** The name of an element, or its start, in the source of a {@code Truth}. */
  private static final Pattern ELEMENT =
      Pattern.compile("\"(?:works )?([a-z][\\w.]*\\.(?:[A-Z][\\w.$#<>|]*)?)\"");

  static List<String> rules() {
    return Checker.rules().stream().map(RuleDescription::id).toList();
  }

  /** The other rules need no framework, and the tests of postil-index hold them to the JDK. */
  static List<String> frameworkRules() {
    return Stream.concat(FrameworkChecks.rules().stream(), Rules.all().stream())
        .map(rule -> rule.info().id())
        .toList();
  }

  @ParameterizedTest
  @MethodSource("rules")
  void aRuleHasAPage(String id) {
    RuleDescription rule = Checker.rules().get(rules().indexOf(id));

    assertThat(rule.page())
        .startsWith("# ")
        .containsSubsequence("\n```", "\n## Mend\n", "\n## Silent when\n", "\n## Run against\n");
  }

  @ParameterizedTest
  @MethodSource("frameworkRules")
  void aRuleHasADeadCaseAndALookAlike(String id) throws IOException {
    assertThat(CASES.resolve(id)).isDirectory();
    List<String> dead = new ArrayList<>();
    List<String> working = new ArrayList<>();
    for (String name : names(CASES.resolve(id))) {
      Path folder = CASES.resolve(id).resolve(name);
      List<String> listed =
          Files.readAllLines(folder.resolve("case.txt")).stream()
              .filter(line -> line.startsWith("dead:"))
              .flatMap(line -> Stream.of(line.split("\\s+")).skip(1))
              .toList();
      dead.addAll(listed);
      // CasesTest shows that each observed element which is not listed works.
      ELEMENT
          .matcher(Files.readString(folder.resolve("Truth.java")))
          .results()
          .map(found -> found.group(1))
          .filter(element -> !listed.contains(element))
          .forEach(working::add);
    }

    assertThat(dead).as("dead elements").isNotEmpty();
    assertThat(working).as("look-alikes").isNotEmpty();
  }

  @Test
  void eachPageAndFolderOfCasesHasARule() throws IOException {
    assertThat(rules()).doesNotHaveDuplicates();
    assertThat(names(PAGES)).isSubsetOf(rules().stream().map(id -> id + ".md").toList());
    assertThat(names(CASES)).filteredOn(name -> !name.equals("quiet")).isSubsetOf(rules());
  }

  private static List<String> names(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> !name.equals("README.md"))
          .toList();
    }
  }
}
