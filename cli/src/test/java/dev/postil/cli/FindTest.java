package dev.postil.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

class FindTest {
  @Test
  void printsEachRepeatAndWhatIsInheritedInAlignedColumns() {
    assertThat(Run.of("find", "api.Api$Tag", Shop.JAR))
        .isEqualTo(
            new Run(
                0,
                """
                class      com.acme.Outlet                     @Api.Tag("a")
                class      com.acme.Outlet                     @Api.Tag("b")
                class      com.acme.Shop                       @Api.Tag("a")
                class      com.acme.Shop                       @Api.Tag("b")
                parameter  com.acme.Shop#buy(String, int[])/1  @Api.Tag("café")
                package    com.acme                            @Api.Tag("shop")
                """,
                ""));
  }

  @Test
  void jsonHasWholeIdsAndDefaults() {
    assertThat(Run.of("find", "--json", "@Route", Shop.JAR, "--kind", "method").out())
        .isEqualTo(
            """
            {"kind":"method","element":"com.acme.Shop#buy(java.lang.String,int[]):void","source":"target/shop/shop.jar",\
            "annotation":{"type":"api.Api$Route","values":{"handler":"java.util.Map$Entry[]","order":0,"path":["/buy"],"verb":"POST"}},\
            "modifiers":[],"file":"com/acme/Shop.java","line":12,"own":true}
            """);
  }

  @ParameterizedTest
  @CsvSource({
    "Api.Tag --kind class, 4",
    "Api.Tag --kind package --kind parameter, 2",
    "'Api.Tag --kind package,parameter', 2",
    "Api.Tag --in com.acme.*, 6",
    "Api.Tag --in com.ac, 0",
    "Api.Tag --where value=a, 2",
    "Route --kind method --meta, 2",
    "Route --kind method --meta --hierarchy, 3",
    "Route --meta --where path=/list, 1",
    "Route --meta --where verb=POST --where order=0, 1",
    "Route --meta --where verb=Verb.POST --where order=1L, 0",
    "Route --where handler=Map.Entry[].class, 1",
    "Returns --where value=List<String>, 1",
    "Role, 0",
    "Role --legacy-containers, 2",
    "Internal, 1",
    "Internal --runtime, 0"
  })
  void countsUnderEachOption(String options, int count) {
    Run run = Run.typed("find --count " + options + " " + Shop.JAR);

    assertThat(run.out()).isEqualTo(count + "\n");
    assertThat(run.status()).isEqualTo(count == 0 ? 1 : 0);
  }

  @Test
  void explainsTheWayToAMergedAnnotation() throws IOException {
    Object[] arguments = {
      "find",
      "Route",
      "--meta",
      "--hierarchy",
      "--explain",
      "--where",
      "path=/list",
      Shop.JAR,
      "--json"
    };

    assertThat(Run.of(Arrays.copyOf(arguments, arguments.length - 1)).out())
        .isEqualTo(
            """
            method  com.acme.Outlet#list()  @Api.Route(verb=GET, path="/list")
                      from com.acme.Shop#list() > @Api.Get > @Api.Route
            method  com.acme.Shop#list()    @Api.Route(verb=GET, path="/list")
                      written here > @Api.Get > @Api.Route
            """);
    JsonNode first = Run.of(arguments).json().get(0);
    assertThat(first.get("origin").asText()).isEqualTo("com.acme.Shop#list():java.util.List");
    assertThat(first.at("/path/0/type").asText()).isEqualTo("api.Api$Get");
  }

  @Test
  void aTypeUseSaysWhereItIs() throws IOException {
    assertThat(Run.of("find", "NonNull", "--json", Shop.JAR).json())
        .extracting(line -> line.get("position").asText())
        .containsExactly("return", "return/argument 0");
  }

  @Test
  void anAmbiguousNameListsTheCandidates() {
    assertThat(Run.of("find", "Tag", Shop.JAR))
        .isEqualTo(
            new Run(
                2,
                "",
                "postil: Tag is ambiguous; give one of these names, or '*.Tag' for all\n  api.Api$Tag\n  org.other.Tag\n"));
    assertThat(Run.of("find", "Tag", "--kind", "parameter", Shop.JAR).status()).isZero();
  }

  @Test
  void aMisspeltNameSuggestsTheNearest() {
    assertThat(Run.of("find", "Ruote", Shop.JAR))
        .isEqualTo(
            new Run(
                1,
                "",
                "postil: no annotation called Ruote is used here. Did you mean api.Api$Route?\n"));
  }

  @Test
  void aMemberThatNoUseHasIsRefused() {
    assertThat(Run.of("find", "Route", "--where", "url=/", Shop.JAR))
        .isEqualTo(
            new Run(
                2,
                "",
                "postil: no use of @api.Api$Route has a member called url; they have handler, order, path, verb\n"));
  }

  @Test
  void saysWhenTheTypeIsMissingAndTakesItFromTheClassPath() {
    Run alone = Run.of("find", "Route", "--json", Shop.USERS);
    Run helped = Run.of("find", "Route", "--json", Shop.USERS, "--classpath", Shop.JAR);

    assertThat(alone.out()).doesNotContain("order");
    assertThat(alone.err()).contains("api.Api$Route is not on the path", "--classpath");
    assertThat(helped.out()).contains("\"order\":0").hasLineCount(1);
    assertThat(helped.err()).isEmpty();
  }

  @Test
  void namesEachSourceWhenThereAreSeveral() {
    assertThat(Run.of("find", "Internal", Shop.USERS, Shop.JAR).out())
        .isEqualTo("target/shop/users.jar\n  field  com.acme.Shop#name  @Api.Internal\n");
  }

  @Test
  void aSimpleNameFindsWhatIsOnlyInheritedFromTheJdk(@TempDir Path folder) throws IOException {
    ClassWriter event = new ClassWriter(0);
    event.visit(Opcodes.V17, 0, "Sale", null, "jdk/jfr/Event", null);
    Path file = Files.write(folder.resolve("Sale.class"), event.toByteArray());

    assertThat(Run.of("find", "Enabled", file))
        .isEqualTo(Run.of("find", "jdk.jfr.Enabled", file))
        .extracting(Run::status)
        .isEqualTo(0);
  }

  @Test
  void readsTheRunningJdk() {
    assertThat(Run.of("find", "FunctionalInterface", "--in", "java.lang", "jrt:/java.base").out())
        .containsPattern("class +java.lang.Runnable +@FunctionalInterface\n");
  }
}
