package dev.postil.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands that describe a whole path. */
class ReportsTest {
  @Test
  void showPrintsAClassAsAnOutline() {
    assertThat(Run.of("show", "Shop", Shop.JAR).out())
        .isEqualTo(
            """
            // target/shop/shop.jar
            @Api.Tags({@Api.Tag("a"), @Api.Tag("b")})
            class com.acme.Shop
              @Api.Roles({@Api.Role("x"), @Api.Role("y")})
              @Api.Internal
              String name
              Shop()
              @Api.Route(path="/buy", verb=POST, handler=Map.Entry[].class)
              void buy(String, @Api.Tag("café") int[])
              @Api.Get("/list")
              @Api.Returns(List<String>)
              List list()
                  at return: @Api.NonNull
                  at return/argument 0: @Api.NonNull
            """);
    assertThat(Run.of("show", "com/acme/Outlet.class", Shop.JAR).out())
        .contains("// inherited\nclass com.acme.Outlet extends Shop\n");
  }

  @Test
  void showPrintsAPackageWithItsClasses() {
    assertThat(Run.of("show", "com.acme", Shop.JAR).out())
        .startsWith(
            "// target/shop/shop.jar\n@Api.Tag(\"shop\")\npackage com.acme, Shop, version 2.1\n")
        .endsWith("  class Shop\n");
  }

  @Test
  void showPrintsTheLinesOfDumpAsJson() {
    assertThat(Run.of("dump", Shop.JAR).out())
        .contains(Run.of("show", "--json", "Shop", Shop.JAR).out());
  }

  @Test
  void showSaysWhatItCannotFind() {
    assertThat(Run.of("show", "Shpo", Shop.JAR))
        .isEqualTo(
            new Run(
                1,
                "",
                "postil: there is no class or package called Shpo. Did you mean com.acme.Shop?\n"));
    assertThat(Run.of("show", "Tag", Shop.JAR).status()).isEqualTo(2);
  }

  @Test
  void listCountsAsFindDoes() throws IOException {
    List<JsonNode> types = Run.of("list", "--json", Shop.JAR).json();

    assertThat(types).hasSizeGreaterThan(10);
    for (JsonNode type : types) {
      assertThat(Run.of("find", "--count", type.get("type").asText(), Shop.JAR).out())
          .isEqualTo(type.get("count") + "\n");
    }
    assertThat(Run.of("list", "--in", "com.acme", Shop.JAR).out())
        .startsWith("6  api.Api$Tag\n2  ");
  }

  @Test
  void dumpHasOneLineForEachKindAndElement() throws IOException {
    List<JsonNode> lines = Run.of("dump", Shop.JAR).json();

    assertThat(lines)
        .extracting(line -> line.get("kind") + " " + line.get("element"))
        .doesNotHaveDuplicates();
    assertThat(lines)
        .filteredOn(line -> line.has("positions"))
        .extracting(line -> line.get("positions").toString())
        .containsExactly("[\"return\",\"return/argument 0\"]");
  }

  @Test
  void dumpSpellsEveryKindOfValue() {
    assertThat(Run.of("dump", Shop.JAR).out())
        .contains(
            "\"values\":{\"b\":-1,\"c\":\"x\",\"d\":[\"NaN\",\"-Infinity\",-0.0],\"f\":0.1,\"j\":9007199254740993,\"z\":true}")
        .contains("\"spells\":\"java.util.List<java.lang.String>\"");
    assertThat(Run.of("dump", Shop.USERS, Shop.UPGRADED).out())
        .contains("\"verb\":{\"error\":\"EnumConstantNotPresentException\"");
  }

  @Test
  void packagesGivesEveryKey() {
    assertThat(Run.of("packages", "--json", "--in", "com", Shop.JAR).out())
        .isEqualTo(
            """
            {"package":"com.acme","source":"target/shop/shop.jar","specificationTitle":"Shop","specificationVersion":"2.1",\
            "specificationVendor":null,"implementationTitle":null,"implementationVersion":"7","implementationVendor":null,\
            "sealed":true,"annotations":[{"type":"api.Api$Tag","values":{"value":"shop"}}]}
            """);
  }

  @Test
  void packagesKeepsTheCompatibleOnesAndCountsThoseWithNoVersion() {
    assertThat(Run.of("packages", "--compatible-with", "2", Shop.JAR))
        .isEqualTo(
            new Run(
                0,
                "target/shop/shop.jar\n  com.acme  spec 2.1  impl 7  sealed  @Api.Tag(\"shop\")\n",
                "postil: note: left out 2 packages whose specification version is unknown or not numbers and dots\n"));
    assertThat(Run.of("packages", "--compatible-with", "2.1.1", Shop.JAR).out()).isEmpty();
  }

  @Test
  void aSavedIndexGivesTheFindingsOfItsJarAndSaysWhatItLacks(@TempDir Path folder) {
    Path saved = folder.resolve("shop.idx");
    Run.of("index", "-o", saved, Shop.JAR);
    Run run = Run.check("--all", saved);

    assertThat(run.out()).isEqualTo(Run.check("--all", Shop.JAR).out());
    assertThat(run.err()).contains("a saved index holds no code or configuration");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dump",
        "dump --runtime",
        "list",
        "packages",
        "show Shop",
        "find Route --meta --hierarchy"
      })
  void aSavedIndexAnswersAsItsJarDoes(String command, @TempDir Path folder) {
    Path saved = folder.resolve("shop.idx");

    assertThat(Run.of("index", "-o", saved, Shop.JAR)).isEqualTo(new Run(0, "", ""));
    assertThat(Run.typed(command + " " + saved)).isEqualTo(Run.typed(command + " " + Shop.JAR));
  }
}
