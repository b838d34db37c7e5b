package dev.postil.index.check.framework;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParameterNameRuleTest extends Projects {
  private static final String SHOP =
      "@RestController class Shop { @GetMapping void get(@PathVariable(\"id\") int id, @RequestParam int page) {} }";
  private static final String DEAD = "missing-parameter-names app.Shop#get/1";

  @Test
  void debugInformationIsEnoughOnlyWhereSpringHasItsReader() throws IOException {
    Path reader = stubs("old", "class " + KnownFrameworks.BEFORE_SPRING_6_1);

    assertThat(check(project("app", SHOP, "-g"))).containsExactly(DEAD);
    assertThat(check(folder.resolve("app"), reader)).isEmpty();
    assertThat(check(project("app", SHOP, "-parameters"))).isEmpty();
  }

  @Test
  void kotlinsReflectionKnowsTheNamesOfKotlinClasses() throws IOException {
    Path app = project("app", "@kotlin.Metadata " + SHOP);

    assertThat(check(app)).containsExactly(DEAD);
    assertThat(check(app, stubs("reflect", "class kotlin.reflect.full.KClasses"))).isEmpty();
  }

  @Test
  void onlyAMethodThatAControllerRunsNeedsNames() throws IOException {
    Path app =
        project(
            "app",
            """
            interface Client { @GetMapping void get(@RequestParam int page); }
            interface Unused { @GetMapping default void get(@RequestParam int page) {} }
            abstract class Base { @GetMapping void get(@RequestParam int page) {} }
            @Controller class Shop extends Base { void unmapped(@RequestParam int page) {} }
            """);

    assertThat(check(app)).containsExactly("missing-parameter-names app.Base#get/0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          #id + #user.name                      | id user
          #p0 + #a12 + #root.args + #result     | ``
          #p0x + #rootId                        | p0x rootId
          'it''s #a' + "#b" + #c                | c
          #reverse(#text)                       | text
          {#sum = 1, #sum} and #other == 1      | other
          """)
  void anExpressionNeedsTheNamesOfItsFreeVariables(String expression, String names) {
    assertThat(String.join(" ", SpelVariables.parameterNames(expression))).isEqualTo(names);
  }
}
