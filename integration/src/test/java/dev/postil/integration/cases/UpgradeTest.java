package dev.postil.integration.cases;

import static dev.postil.integration.Dependencies.BOOT_2;
import static dev.postil.integration.Dependencies.BOOT_3;
import static dev.postil.integration.Dependencies.BOOT_4;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.postil.cli.InProcess;
import dev.postil.integration.Dependencies;
import dev.postil.integration.Fixtures;
import dev.postil.integration.Framework;
import dev.postil.integration.Processes;
import dev.postil.integration.check.Libraries;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the same classes on three versions of Spring Boot, and holds {@code --upgrade-to} to the
 * difference.
 */
class UpgradeTest {
  private static final List<String> WITHOUT_PARAMETER_NAMES = List.of("-g");

  @TempDir static Path temp;
  private static Path classes;
  private static final Map<String, List<Observation>> SEEN = new HashMap<>();

  @BeforeAll
  static void runOnEachVersion() {
    classes = temp.resolve("classes");
    Path truth = temp.resolve("truth");
    List<Path> classPath =
        Fixtures.compile(classes, Libraries.boot(BOOT_2), WITHOUT_PARAMETER_NAMES, "upgrade");
    Fixtures.compile(truth, classPath, List.of(), "upgrade-truth");
    for (String version : List.of(BOOT_2, BOOT_3, BOOT_4)) {
      SEEN.put(
          version,
          Observation.allIn(
              Framework.run(List.of(classes, truth), Libraries.boot(version), "Truth")
                  .requireSuccess()
                  .out()));
    }
  }

  @Test
  void listsWhatBoot3NoLongerReads() throws IOException {
    Path jar = BootJar.write(temp.resolve("app.jar"), "app.App", classes, Libraries.boot(BOOT_2));
    assertThat(lostBetween(BOOT_2, BOOT_3))
        .containsExactlyInAnyOrder(
            "app.Ledger#byJavax", "app.Ledger#keyedByName", "app.Members#join");
    assertListsOnlyTheLost(BOOT_2, BOOT_3, List.of(jar.toString()));
  }

  @Test
  void listsWhatBoot4NoLongerReads() throws IOException {
    assertThat(lostBetween(BOOT_3, BOOT_4))
        .containsExactlyInAnyOrder("app.Desk#injected", "app.Desk#unlock");
    assertListsOnlyTheLost(BOOT_3, BOOT_4, folderWith(BOOT_3));
  }

  private static Set<String> lostBetween(String from, String to) {
    return SEEN.get(to).stream()
        .filter(
            line -> !line.works() && SEEN.get(from).contains(new Observation(true, line.places())))
        .map(Observation::places)
        .collect(Collectors.toSet());
  }

  private static void assertListsOnlyTheLost(String from, String to, List<String> paths)
      throws IOException {
    List<JsonNode> findings =
        preview(paths, Libraries.boot(to)).stream()
            .filter(row -> !row.get("severity").asText().equals("note"))
            .toList();
    assertThat(findings)
        .extracting(UpgradeTest::element)
        .containsExactlyInAnyOrderElementsOf(lostBetween(from, to));
    assertThat(findings).allMatch(row -> !row.get("caughtByCompiler").asBoolean());
    Fixtures.compile(temp.resolve("on-" + to), Libraries.boot(to), List.of(), "upgrade");
  }

  @Test
  void putsLastWhatTheCompilerWillCatch() {
    List<Path> libraries = without(Libraries.boot(BOOT_3), "validation-api-2");
    assertThatThrownBy(
            () -> Fixtures.compile(temp.resolve("refused"), libraries, List.of(), "upgrade"))
        .hasMessageContaining("Members.java")
        .hasMessageNotContaining("Ledger.java");

    Processes.Result result =
        check(
            folderWith(BOOT_2), "--fail-on", "warning", "--upgrade-to", Processes.join(libraries));

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).isEmpty();
    assertThat(result.out())
        .containsSubsequence(
            "The compiler will not catch these",
            "ignored-namespace, 1 annotation",
            "Ledger#byJavax",
            "The compiler will catch these",
            "Import those of jakarta.validation.constraints.",
            "Members#join",
            "2 annotations would stop working in silence, and 1 would not compile");
  }

  @Test
  void aReaderThatIsGoneIsNamedThoughNoRuleObjects() throws IOException {
    List<Path> withJpa =
        Stream.concat(
                Libraries.boot(BOOT_3).stream(),
                Dependencies.boot(BOOT_3, "spring-boot-starter-data-jpa").resolve().stream())
            .distinct()
            .toList();
    Path store =
        Fixtures.compile(temp.resolve("store"), withJpa, List.of("-parameters"), "store").get(0);

    List<JsonNode> findings =
        preview(
            List.of(store.toString(), "--classpath", Processes.join(withJpa)),
            without(withJpa, "hibernate-core"));

    assertThat(findings)
        .filteredOn(row -> element(row).equals("com.acme.store.orders.Order"))
        .singleElement()
        .asString()
        .contains("reader-lost", "warning", "Hibernate is not on the path");
  }

  @Test
  void theSameLibrariesLoseNothing() throws IOException {
    assertThat(preview(folderWith(BOOT_3), Libraries.boot(BOOT_3))).isEmpty();
  }

  @Test
  void oldLibrariesAreLeftOutWhenTheyAreNamedBesideTheApplication() throws IOException {
    List<String> paths = List.of(classes.toString(), Processes.join(Libraries.boot(BOOT_3)));
    assertThat(preview(paths, Libraries.boot(BOOT_4)))
        .extracting(UpgradeTest::element)
        .containsAll(lostBetween(BOOT_3, BOOT_4));
  }

  @Test
  void aPreviewThatHasNothingToCompareIsRefused() throws IOException {
    String empty = Files.createDirectories(temp.resolve("empty")) + "/*";
    Processes.Result noNewOnes = check(folderWith(BOOT_3), "--upgrade-to", empty);
    assertThat(noNewOnes.status()).isEqualTo(2);
    assertThat(noNewOnes.err()).contains("--upgrade-to: there is no library in " + empty);

    Processes.Result noOldOnes =
        check(List.of(classes.toString()), "--upgrade-to", Processes.join(Libraries.boot(BOOT_3)));
    assertThat(noOldOnes.status()).isEqualTo(2);
    assertThat(noOldOnes.err()).contains("no library to compare with");
  }

  private static List<Path> without(List<Path> jars, String name) {
    return jars.stream().filter(jar -> !jar.getFileName().toString().contains(name)).toList();
  }

  private static List<String> folderWith(String version) {
    return List.of(classes.toString(), "--classpath", Processes.join(Libraries.boot(version)));
  }

  private static List<JsonNode> preview(List<String> paths, List<Path> libraries)
      throws IOException {
    return new Application(List.of(), List.of(), paths)
        .ask("check", "--json", "--upgrade-to", Processes.join(libraries));
  }

  private static Processes.Result check(List<String> paths, String... options) {
    return InProcess.postil(
        Stream.of(List.of("check"), List.of(options), paths).flatMap(List::stream).toList());
  }

  private static String element(JsonNode finding) {
    return finding.get("element").asText().split("\\(", 2)[0];
  }
}
