package dev.postil.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code explain} selects and prints. */
class ExplainTest {
  private static Path app;

  @BeforeAll
  static void build(@TempDir Path folder) throws IOException {
    app =
        BillingApp.build(
            folder,
            """
            @Deprecated class Billing {
              @Gone void charge(@Job int cents) {}
              @Job void charge(String text) {}
              @Job int fee;
            }
            @Job class Refunds {}
            """);
  }

  @Test
  void eachAnnotationHasItsVerdictAndReason() {
    assertThat(Run.of("explain", "Billing#charge(int)", "--verdict", "dead", app))
        .isEqualTo(
            new Run(
                0,
                """
                com.acme.Billing#charge(int)  Billing.java:2
                  @Api.Gone
                    dead: its type is not on the path, and without that reflection drops it [missing-annotation-type]
                """,
                ""));
  }

  @ParameterizedTest
  @CsvSource({
    "*, 6",
    "com.acme.*, 6",
    "com.acme, 6",
    "Billing, 5",
    "Billing.charge, 3",
    "Billing::charge, 3",
    "com.acme.Billing.charge(java.lang.String), 1",
    "com.acme.Billing#charge, 3",
    "Billing#charge(String), 1",
    "Billing#charge(java.lang.String), 1",
    "*#f*, 1",
    "* --annotation @Job, 4",
    "* --verdict informational --verdict dead, 2"
  })
  void namesAndFiltersSelectTheUses(String question, int count) throws IOException {
    assertThat(Run.typed("explain " + question + " --json " + app).json()).hasSize(count);
  }

  @ParameterizedTest
  @CsvSource({
    "Biling, 1, Did you mean com.acme.Billing?",
    "Billing#chrage, 1, Did you mean charge?",
    "Optional, 1, no annotated element of the application's own",
    "Refunds --verdict dead, 1, passes the filters",
    "Billing --annotation Jobb, 1, Did you mean lib.Api$Job?",
    "Billing --verdict alive, 2, --verdict takes in-effect"
  })
  void anEmptyAnswerHasItsReason(String question, int status, String reason) {
    Run run = Run.typed("explain " + question + " " + app);

    assertThat(run.status()).isEqualTo(status);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(reason);
  }
}
