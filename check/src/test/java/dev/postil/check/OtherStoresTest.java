package dev.postil.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.check.testing.Project;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Spring Data's own annotations, beside a stand-in for a store that has no reader. */
class OtherStoresTest {
  @Test
  void theReasonNamesTheStoreThatIsOnThePath(@TempDir Path folder) throws IOException {
    Project project =
        new Project(folder)
            .compile(
                "data",
                "org.springframework.data.annotation; @Kept public @interface Id {}",
                "org.springframework.data.auditing; public class AuditingHandler {}",
                "org.springframework.data.mapping.context; public abstract class AbstractMappingContext {}",
                "org.springframework.data.aot; public class AotMappingContext extends org.springframework.data.mapping.context.AbstractMappingContext {}",
                "org.springframework.data.shelf; public class ShelfContext extends org.springframework.data.mapping.context.AbstractMappingContext {}")
            .compile("app", "p; class Item { @org.springframework.data.annotation.Id long id; }");

    assertThat(Checker.check(project.paths()).explanations())
        .singleElement()
        .satisfies(
            id -> {
              assertThat(id.verdict()).isEqualTo(Explanation.Verdict.UNKNOWN);
              assertThat(id.because()).isEqualTo("Postil does not follow what ShelfContext maps");
            });
  }
}
