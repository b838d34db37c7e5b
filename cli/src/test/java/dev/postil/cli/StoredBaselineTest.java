package dev.postil.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Users keep baselines in version control. Never write this test's fixture again. */
class StoredBaselineTest {
  private static final String SOURCE =
      """
      import java.lang.annotation.*;
      @Uses(Driver.class)
      class Billing {
        @interface Audited {}
        @Retention(RetentionPolicy.RUNTIME) @Repeatable(Tags.class) @interface Tag {}
        @Retention(RetentionPolicy.RUNTIME) @interface Tags { Tag[] value(); }

        @Job(retries = 3, delay = 1) void charge(int cents, @Job(mode = Mode.SAFE) String[] notes) {}
        @Gone @Tag @Tag int old;
      }
      class Reader {
        Object task = new Object() {
          boolean run(Class<?> type) {
            return type.isAnnotationPresent(Billing.Audited.class)
                || type.isAnnotationPresent(Billing.Tag.class);
          }
        };
      }
      """;

  @Test
  void aBaselineOfFormat1AcceptsTheSameFindings(@TempDir Path folder) throws IOException {
    Path app = BillingApp.build(folder, SOURCE);
    Path twin = BillingApp.build(folder, "lib-2.0.jar", BillingApp.HEALTHY);
    String baseline = "src/test/resources/baseline-format-1.txt";

    assertThat(Run.check("--fail-on", "warning", "--baseline", baseline, app, twin))
        .isEqualTo(new Run(0, "0 errors, 0 warnings, 9 accepted\n", ""));
  }
}
