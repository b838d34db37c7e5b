package dev.postil.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.postil.cli.command.Command;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexedElement;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Several annotations, and the filters of {@code find}. */
class QuestionsTest {
  private static final String HANDLERS = "Mapping --meta --hierarchy --kind method";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        HANDLERS + " --within Controller --without Web.Guard --own | Accounts#list",
        HANDLERS + " --within Controller --without Web.Guard | Accounts#list Web$Errors#error",
        HANDLERS + " --without *.Guard --own | Accounts#list AccountsApi#list",
        HANDLERS
            + " --without Web.Guard --without @Legacy.Guard --own | Accounts#list AccountsApi#list",
        "Get,Web.Tx --within RestController,Web.Tx --kind method | Accounts#close Admin#users Billing#charge",
        "Get --within RestController --without Web.Guard | Accounts#close",
        "Web.Tx --within Web.Tx --own | Billing Billing#charge Ledger",
        "old.* | Billing#clock Billing#<init> Billing#<init> Billing#refund Client#残高を照会する",
        "*.Tx --own | Billing Billing#charge Billing#refund Ledger",
        "T* --own --kind method | Billing#charge Billing#refund",
        "Legacy.Tx,Web.Tx,*.Tx,@lib.Web$Tx --own --kind method | Billing#charge Billing#refund",
        "Tx --modifier private | Billing#charge",
        "*.Tx --modifier PRIVATE,static --own | Billing#charge Billing#refund",
        "*.Tx --modifier public --modifier final --kind method | Billing#refund",
        "*.Tx --no-modifier public,protected,private | Ledger",
        "Web.Tx --enclosing --kind method --own | Billing#balance Billing#charge Billing#charge Billing#refund",
        "*.Tx --where readOnly=true | Billing"
      })
  void eachQuestionHasItsAnswer(String question, String elements) throws IOException {
    Run run = Run.typed("find --json " + question + " " + Bank.WAR);

    assertThat(run.json())
        .extracting(line -> line.get("element").asText().replaceAll("^\\w+\\.|\\(.*", ""))
        .containsExactly(elements.split(" ", -1));
    assertThat(run.status()).isZero();
    assertThat(run.err()).isEmpty();
    assertThat(Run.typed("find --count " + question + " " + Bank.WAR).out())
        .isEqualTo(run.json().size() + "\n");
  }

  @Test
  void aWildcardGivesTheUsesOfEachTypeInTheirOwnOrder() throws IOException {
    List<JsonNode> all = Run.of("find", "*", "--json", Shop.JAR, Bank.WAR).json();

    int total = 0;
    for (JsonNode listed : Run.of("list", "--json", Shop.JAR, Bank.WAR).json()) {
      String type = listed.get("type").asText();
      assertThat(all)
          .filteredOn(line -> line.at("/annotation/type").asText().equals(type))
          .isEqualTo(Run.of("find", type, "--json", Shop.JAR, Bank.WAR).json());
      total += listed.get("count").asInt();
    }
    assertThat(all).hasSize(total);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Get --without Gaurd | --without: no annotation type on the path is called Gaurd. Did you mean lib.Web$Guard or",
        "Get --without Web.Guard,Secured | is called Secured; check the spelling, or add its jar with --classpath",
        "Get --within Controler | --within: no annotation type on the path is called Controler. Did you mean lib.Web$Controller?",
        "Get --within Controler --kind field | is called Controler",
        "Get --within bank.Billing | bank.Billing is not an annotation type",
        "Get --without org.acme.* | no annotation type on the path matches org.acme.*",
        "Get --without Guard | --without Guard is ambiguous",
        "Get --without , | --without has an empty name",
        "Get, | ANNOTATION has an empty name",
        "Tx --own | Tx is ambiguous; give one of these names, or '*.Tx' for all",
        "javx.* | no annotation type on the path matches javx.*",
        "Mappign --without Web.Guard | is called Mappign. Did you mean lib.Web$Mapping?",
        "Mappign --own | is called Mappign",
        "Get --modifier privat | no modifier called 'privat'. Did you mean private?",
        "Get --no-modifier package | For package access, use --no-modifier public,protected,private",
        "Get --own --in lib | --own: these paths and packages hold no class of the application's own"
      })
  void aQuestionThatCannotBeAnsweredSaysWhyAndPrintsNoAnswer(String question, String cause) {
    Run run = Run.typed("find --count " + question + " " + Bank.WAR);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "find Get",
        "show Errors",
        "list",
        "dump",
        "packages",
        "check",
        "index -o target/bank/none.idx"
      })
  void ownNeedsAnOwnClass(String command) {
    Run run = Run.typed(command + " --own " + Bank.EMPTY_WAR);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("--own: these paths hold no class of the application's own");
  }

  @Test
  void anIndexOfFormat1CannotTellOwnClassesAndSaysSo() {
    Path old = Path.of("../index/src/test/resources/format-1/saved.idx");
    Run alone = Run.of("list", "--own", old);

    assertThat(alone.status()).isEqualTo(2);
    assertThat(alone.err()).contains("format 1, which does not tell own classes from libraries");
    assertThat(Run.of("list", "--own", old, Bank.WAR).status()).isEqualTo(3);
    assertThat(Run.of("dump", old).out().lines())
        .isNotEmpty()
        .allMatch(line -> line.endsWith("\"file\":null,\"line\":null,\"own\":null}"));
  }

  @Test
  void ownLeavesTheLibrariesOutOfEveryCommand() {
    assertThat(Run.of("list", "--own", Bank.WAR).out())
        .contains("lib.Web$Get")
        .doesNotContain("Retention");
    assertThat(Run.of("packages", "--own", Bank.WAR).out())
        .contains("bank ")
        .doesNotContain("lib.jar");
    assertThat(Run.of("dump", "--own", Bank.WAR).out())
        .contains("bank.Ledger")
        .doesNotContain("lib.jar");
    assertThat(Run.of("show", "--own", "Errors", Bank.WAR).status()).isEqualTo(1);
    assertThat(Run.of("list", "--own", Shop.JAR)).isEqualTo(Run.of("list", Shop.JAR));
  }

  @Test
  void oneMistakeAmongSeveralNamesMakesTheAnswerIncomplete() {
    Run run = Run.of("find", "Get,Mappign", Bank.WAR);

    assertThat(run.status()).isEqualTo(3);
    assertThat(run.out()).isEqualTo(Run.of("find", "Get", Bank.WAR).out());
    assertThat(run.err()).contains("is called Mappign");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--kind method", "--own", "--in bank", "--runtime"})
  void anAnnotationThatIsOnThePathButUnusedIsNoMistake(String option) {
    String rest = " --count " + option + " " + Bank.WAR;

    assertThat(Run.typed("find Get --without Unused" + rest))
        .isEqualTo(
            new Run(
                0,
                "5\n",
                "postil: note: --without Unused: no @lib.Web$Unused applies to any of these elements\n"));
    assertThat(Run.typed("find Get --within lib.Web$Unused" + rest))
        .extracting(Run::status, Run::out)
        .containsExactly(1, "0\n");
    assertThat(Run.typed("find Unused --modifier private" + rest))
        .isEqualTo(new Run(1, "0\n", "postil: found no use of @lib.Web$Unused\n"));
  }

  @Test
  void aFinishedMigrationIsAnEmptyAnswerAndNoMistake() {
    assertThat(Run.of("find", "javax.*", "--own", Bank.WAR))
        .isEqualTo(new Run(1, "", "postil: found no use of javax.*\n"));
  }

  @Test
  void aNoteSaysWhichOfTwoTypesASimpleNameWasTakenFor() {
    assertThat(Run.typed("find Get --within RestController --without Guard " + Bank.WAR).err())
        .isEqualTo(
            "postil: note: --without Guard: taken as lib.Web$Guard, the only one of that name that applies here\n");
  }

  @Test
  void aFilterThatLeavesNothingIsNamed() {
    assertThat(Run.of("find", "Get", "--modifier", "native", Bank.WAR))
        .isEqualTo(new Run(1, "", "postil: --modifier leaves none of 5 uses\n"));
  }

  @Test
  void everyPublicAnnotationOfTheJdkIsKnownByItsSimpleName() {
    AnnotationIndex jdk = AnnotationIndex.builder().add("jrt:/").annotatedMembersOnly().scan();
    List<String> exported = new ArrayList<>();
    for (String name : jdk.knownAnnotationTypes()) {
      IndexedElement type = jdk.element(name).orElseThrow();
      Optional<Module> module = ModuleLayer.boot().findModule(type.source().replace("jrt:/", ""));
      if (Modifier.isPublic(type.modifiers())
          && module.isPresent()
          && module.get().isExported(name.substring(0, name.lastIndexOf('.')))) {
        exported.add(name);
      }
    }

    assertThat(exported).contains("java.lang.Deprecated");
    for (String name : exported) {
      String simpleName = name.substring(name.lastIndexOf('.') + 1);
      assertThat(Run.of("find", simpleName, "--kind", "module", Bank.CLASSES).err())
          .contains("@" + name);
    }
  }

  @Test
  void jsonHasModifiersFileLineAndOwner() {
    assertThat(Run.of("find", "Web.Tx", "--json", Bank.WAR).out().lines())
        .map(line -> line.substring(line.indexOf("\"modifiers\"")))
        .containsExactly(
            "\"modifiers\":[\"public\",\"final\"],\"file\":\"bank/Billing.java\",\"line\":null,\"own\":true}",
            "\"modifiers\":[\"private\",\"synchronized\"],\"file\":\"bank/Billing.java\",\"line\":14,\"own\":true}",
            "\"modifiers\":[],\"file\":\"bank/Billing.java\",\"line\":null,\"own\":true}",
            "\"modifiers\":[\"public\",\"static\"],\"file\":\"lib/Web.java\",\"line\":null,\"own\":false}");
    assertThat(Run.of("dump", Bank.WAR).out())
        .contains(
            "\"modifiers\":[\"public\",\"static\",\"final\"],\"file\":\"bank/Billing.java\",\"line\":16,\"own\":true}\n");
  }

  @Test
  void bothHelpsShowTheQuestionsWhole() {
    for (String help : List.of("--help", "find --help")) {
      assertThat(Run.typed(help).out()).contains(Command.COMMON_QUESTIONS);
    }
  }
}
