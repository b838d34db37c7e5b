package dev.postil.index.check.framework;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexBuilder;
import dev.postil.index.testing.Jars;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class TestRuleTest extends Projects {
  private static final String ENGINE = "class org.junit.jupiter.engine.JupiterTestEngine";

  private static List<String> checkWithJupiterApi(Path... paths) {
    IndexBuilder builder = AnnotationIndex.builder().addForLookUp(Jars.locationOf(Test.class));
    List.of(paths).forEach(builder::add);
    return check(builder);
  }

  @Test
  void aJUnit4TestIsNamedOnlyBesideTheJupiterEngineAlone() throws IOException {
    Path junit = stubs("junit", "org.junit.Test", "org.junit.Before");
    Path tests =
        project(
            "app",
            """
            class Old { @org.junit.Before public void setUp() {} @org.junit.Test public void test() {} }
            abstract class ForOthers { @org.junit.Test public void test() {} }
            """);
    Path engine = stubs("engine", ENGINE);
    Path vintage = stubs("vintage", "class org.junit.vintage.engine.VintageTestEngine");

    assertThat(checkWithJupiterApi(tests, junit)).isEmpty();
    assertThat(checkWithJupiterApi(tests, junit, engine))
        .containsExactly("test-never-runs app.Old#test");
    assertThat(checkWithJupiterApi(tests, junit, engine, vintage)).isEmpty();
  }

  @Test
  void whatJupiterPassesOverNeedsNoEngineOnThePath() throws IOException {
    Path junit =
        stubs("junit", "org.junit.Ignore", "org.junit.ClassRule", "org.testcontainers.Container");
    Path tests =
        project(
            "app",
            """
            import org.junit.jupiter.api.Test;
            @org.junit.Ignore class Shop {
              @org.junit.ClassRule @org.testcontainers.Container static Object database;
              @Test private void hidden() {}
              @Test Object suspending(kotlin.coroutines.Continuation<?> next) { return null; }
            }
            """);

    assertThat(checkWithJupiterApi(tests, junit))
        .containsExactlyInAnyOrder(
            "test-never-runs app.Shop",
            "test-never-runs app.Shop#hidden",
            "test-never-runs app.Shop#suspending");
  }
}
