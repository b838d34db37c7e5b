package dev.postil.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.postil.check.Checker;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * {@code check --sarif}. Every log is held to the published schema and to code scanning's needs.
 */
class SarifTest {
  private static final Schema SCHEMA =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
          .getSchema(SarifTest.class.getResourceAsStream("/schema/sarif-schema-2.1.0.json"));

  @TempDir static Path folder;
  private static Path app;

  @BeforeAll
  static void build() throws IOException {
    app = BillingApp.build(folder, BillingApp.DEAD);
  }

  @Test
  void aResultHasItsRuleMessageAndSourceLine() throws IOException {
    JsonNode run = sarif(app);

    assertThat(run.get("results")).hasSize(1);
    JsonNode result = run.at("/results/0");
    assertThat(result.get("ruleId").asText()).isEqualTo("removed-member");
    assertThat(result.get("level").asText()).isEqualTo("warning");
    assertThat(result.at("/message/text").asText())
        .startsWith("com.acme.Billing#charge(int): @lib.Api$Job.retries() does not exist");
    assertThat(result.at("/locations/0/physicalLocation"))
        .hasToString(
            "{\"artifactLocation\":{\"uri\":\"com/acme/Billing.java\"},\"region\":{\"startLine\":3}}");
    assertThat(result.has("baselineState")).isFalse();
  }

  @Test
  void theSchemaIsReallyApplied() throws IOException {
    ObjectNode log = new ObjectMapper().createObjectNode().put("version", "2.1.0");
    JsonNode run = sarif(app);
    ((ObjectNode) run.at("/results/0")).put("level", "fatal");
    log.putArray("runs").add(run);

    assertThat(SCHEMA.validate(log)).hasSize(1);
  }

  @Test
  void everyRuleHasHelp() throws IOException {
    assertThat(sarif(app).at("/tool/driver/rules"))
        .hasSize(Checker.rules().size())
        .allSatisfy(
            rule ->
                assertThat(Stream.of("shortDescription", "fullDescription", "help"))
                    .noneMatch(key -> rule.at("/" + key + "/text").asText().isBlank()))
        .allMatch(rule -> rule.at("/help/markdown").asText().contains("## Mend"))
        .allMatch(rule -> rule.at("/fullDescription/text").asText().length() <= 1000);
  }

  @Test
  void aLibrarysWarningIsThereIfItIsAskedForOrFails() throws IOException {
    assertThat(sarif(app, "--all").get("results")).hasSize(2);
    assertThat(sarif(app, "--fail-on", "warning").get("results")).hasSize(2);
  }

  @Test
  void aFingerprintSurvivesMovedLinesAndUpgrades() throws IOException {
    Path moved = BillingApp.build(folder, "lib-2.jar", "\n\n" + BillingApp.DEAD);

    assertThat(sarif(moved).at("/results/0/partialFingerprints"))
        .isEqualTo(sarif(app).at("/results/0/partialFingerprints"));
  }

  @Test
  void anAcceptedFindingIsLeftOut() throws IOException {
    Path baseline = folder.resolve("baseline.txt");
    Run.of("check", "--write-baseline", baseline, app);
    Path worse = BillingApp.build(folder, BillingApp.DEAD + "@Job(delay = 1) class Late {}");

    assertThat(sarif(worse, "--baseline", baseline).get("results"))
        .map(each -> each.get("baselineState").asText() + " " + each.get("suppressions").size())
        .containsExactly("new 0");
  }

  @Test
  void aFindingWithNoSourceFileIsPlacedInItsJar() throws IOException {
    Path copy = Files.copy(Shop.JAR, folder.resolve("shop #2 ü.jar"));

    assertThat(sarif(Shop.JAR, copy).findValuesAsText("uri")).endsWith("shop%20%232%20%C3%BC.jar");
  }

  @Test
  void lostInputIsInTheLog() throws IOException {
    JsonNode run = sarif(app, Files.writeString(folder.resolve("cut.jar"), "no jar"));

    assertThat(run.at("/invocations/0/executionSuccessful").asBoolean(true)).isFalse();
    assertThat(run.at("/invocations/0/toolExecutionNotifications").toString())
        .contains("cut.jar", "may be missing");
  }

  @Test
  void theBaselineIsNotOverwritten() {
    assertThat(Run.of("check", "--baseline", "a.txt", "--sarif", "./a.txt", app).err())
        .isEqualTo("postil: --sarif: ./a.txt is the baseline too; name another file\n");
  }

  private static JsonNode sarif(Object... arguments) throws IOException {
    Path file = Files.createTempFile(folder, "log", ".sarif");
    Run.of(Stream.concat(Stream.of("check", "--sarif", file), Stream.of(arguments)).toArray());
    JsonNode log = new ObjectMapper().readTree(file.toFile());
    assertThat(SCHEMA.validate(log)).isEmpty();
    JsonNode run = log.at("/runs/0");
    for (JsonNode result : run.get("results")) {
      JsonNode location = result.at("/locations/0/physicalLocation");
      URI uri = URI.create(location.at("/artifactLocation/uri").asText());
      assertThat(uri.isAbsolute()).isFalse();
      assertThat(uri.getPath()).isNotEmpty().doesNotStartWith("/").doesNotContain("..");
      assertThat(location.at("/region/startLine").asInt()).isPositive();
      assertThat(run.get("tool").findValues("id")).contains(result.get("ruleId"));
    }
    assertThat(run.findValuesAsText("primaryLocationLineHash"))
        .hasSameSizeAs(run.get("results"))
        .doesNotHaveDuplicates();
    return run;
  }
}
