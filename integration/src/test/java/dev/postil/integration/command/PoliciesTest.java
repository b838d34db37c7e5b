package dev.postil.integration.command;

import static dev.postil.integration.Dependencies.BOOT_3;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.postil.cli.InProcess;
import dev.postil.integration.Fixtures;
import dev.postil.integration.Processes;
import dev.postil.integration.check.Libraries;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds a small Spring application to the policies of the manual. */
class PoliciesTest {
  private static final String GUARDED = "endpoints-are-guarded";

  @TempDir static Path temp;
  private static Path classes;
  private static Path config;
  private static List<JsonNode> findings;

  @BeforeAll
  static void check() throws IOException {
    classes = compile("store");
    String manual = Files.readString(Path.of("../docs/policies.md"));
    config = Files.writeString(temp.resolve("postil.yaml"), manual.split("```(yaml)?", -1)[1]);
    findings = ask(classes, "check");
  }

  @Test
  void anEndpointNeedsAGuardThatWorks() {
    Map<String, String> messages = messages(findings, GUARDED);
    assertThat(messages)
        .containsOnlyKeys(
            "OrderController#export",
            "OrderController#cancelAll",
            "InvoiceController#refund",
            "InvoiceController$Reminders#send");
    assertThat(messages.get("OrderController#export"))
        .isEqualTo(
            "Every endpoint says who may call it. The policy requires @PreAuthorize, @Secured or @Public here.");
    assertThat(messages.get("OrderController#cancelAll"))
        .contains("is dead here", "securedEnabled");
    assertThat(messages.get("InvoiceController#refund")).contains("is dead here", "final");
    assertThat(messages.get("InvoiceController$Reminders#send")).contains("outer class");
  }

  @Test
  void withoutMethodSecurityOnlyThePublicEndpointPasses() throws IOException {
    Path unguarded = compile("unguarded");
    Files.delete(unguarded.resolve("com/acme/store/Security.class"));
    Map<String, String> messages = messages(ask(unguarded, "check"), GUARDED);
    assertThat(messages).hasSize(8).doesNotContainKey("CatalogController#product");
    assertThat(messages.get("CatalogController#restock"))
        .contains("is dead here", "@EnableMethodSecurity");
  }

  @Test
  void thePolicyIsTheReaderOfItsMarker() throws IOException {
    assertThat(ask(classes, "explain", "*", "--annotation", "Public"))
        .singleElement()
        .satisfies(
            row ->
                assertThat(row.get("verdict").asText() + ": " + row.get("because").asText())
                    .isEqualTo("in-effect: the policy " + GUARDED + " reads it"));
  }

  @Test
  void aBodyNeedsValid() {
    assertThat(messages(findings, "bodies-are-validated"))
        .containsOnlyKeys("OrderController#amend");
  }

  @Test
  void fieldsAreNotInjected() {
    assertThat(messages(findings, "no-field-injection"))
        .containsOnlyKeys("OrderController#environment");
  }

  @Test
  void controllersStartNoTransactions() {
    assertThat(messages(findings, "no-transactions-in-controllers"))
        .containsOnlyKeys("OrderController#amend");
  }

  @Test
  void collectionsAreNotEager() {
    assertThat(messages(findings, "no-eager-collections")).containsOnlyKeys("Order#replacements");
  }

  private static Path compile(String folder) {
    return Fixtures.compile(
            temp.resolve(folder), Libraries.boot(BOOT_3), List.of("-g", "-parameters"), "store")
        .get(0);
  }

  /** By class and member. */
  private static Map<String, String> messages(List<JsonNode> rows, String rule) {
    return rows.stream()
        .filter(row -> row.get("rule").asText().equals(rule))
        .collect(
            Collectors.toMap(
                row -> row.get("element").asText().replaceAll("^[a-z.]+|\\(.*", ""),
                row -> row.get("message").asText()));
  }

  private static List<JsonNode> ask(Path folder, String... command) throws IOException {
    List<String> arguments = new ArrayList<>(List.of(command));
    arguments.addAll(
        List.of(
            folder.toString(),
            "--json",
            "--config",
            config.toString(),
            "--classpath",
            Processes.join(Libraries.boot(BOOT_3))));
    Processes.Result result = InProcess.postil(arguments);
    assertThat(result.status()).as(result.err()).isLessThan(2);
    return new ObjectMapper()
        .readerFor(JsonNode.class)
        .<JsonNode>readValues(result.out())
        .readAll();
  }
}
