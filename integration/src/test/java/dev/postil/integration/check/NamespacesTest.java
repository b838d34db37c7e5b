package dev.postil.integration.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.integration.Dependencies;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The frameworks other than Spring that read one namespace or generation of annotations. */
class NamespacesTest {
  private static final String MAPPER_2 = "com.fasterxml.jackson.databind.ObjectMapper";
  private static final String MAPPER_3 = "tools.jackson.databind.ObjectMapper";

  @TempDir Path classes;

  @Test
  void eachJacksonIgnoresTheDatabindAnnotationsOfTheOther() {
    List<Path> two =
        Dependencies.of("com.fasterxml.jackson.core:jackson-databind:2.23.0").resolve();
    List<Path> three = Dependencies.of("tools.jackson.core:jackson-databind:3.3.0").resolve();
    Program program = Program.compile(classes, Program.join(two, three), "jackson");

    assertThat(program.assertCheckAgrees("app.Beans", MAPPER_2, MAPPER_3)).isEmpty();
    assertThat(program.on(two).assertCheckAgrees("app.Beans", MAPPER_2))
        .containsExactly("ignored-namespace Beans#three");
    assertThat(program.on(three).assertCheckAgrees("app.Beans", MAPPER_3))
        .containsExactly("ignored-namespace Beans#two");
  }

  @ParameterizedTest
  @CsvSource({"5.1.0, 2", "6.0.0, 0", "7.0.0, 2"})
  void onlyGuice6ReadsBothNamespaces(String version, int dead) {
    List<Path> guice = Dependencies.of("com.google.inject:guice:" + version).resolve();
    Program program = Program.compile(classes, Program.join(guice, Libraries.apis()), "guice");

    assertThat(program.assertCheckAgrees("app.Main")).hasSize(dead);
  }

  @ParameterizedTest
  @CsvSource({"5.6.15.Final, 2.41, Jakarta", "6.6.53.Final, 3.1.11, Javax"})
  void hibernateAndJerseyReadOneNamespace(String hibernate, String jersey, String ignored) {
    String group = hibernate.startsWith("5") ? "org.hibernate" : "org.hibernate.orm";
    List<Path> libraries =
        Dependencies.of(
                group + ":hibernate-core:" + hibernate,
                "org.glassfish.jersey.core:jersey-server:" + jersey)
            .resolve();
    Program program =
        Program.compile(classes, Program.join(libraries, Libraries.apis()), "entities");

    assertThat(program.assertCheckAgrees("app.Main"))
        .hasSize(4)
        .allMatch(each -> each.startsWith("ignored-namespace Main$" + ignored));
  }
}
