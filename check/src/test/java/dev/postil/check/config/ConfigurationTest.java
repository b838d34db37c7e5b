package dev.postil.check.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.postil.check.model.Application;
import dev.postil.check.testing.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What no running Boot can confirm: places, doubts and limits. Integration tests hold the values.
 */
class ConfigurationTest {
  private static final String BOOT =
      "org.springframework.boot; public class SpringApplication { public static void run(Class<?> main, String... args) {} public void setDefaultProperties(Map<String, Object> all) {} }";

  private Project project;

  @BeforeEach
  void start(@TempDir Path folder) {
    project = new Project(folder);
  }

  private Configuration read() throws IOException {
    return Configuration.of(project.application());
  }

  @Test
  void aSettingHasItsPlaceAndHidesItsValue() throws IOException {
    project
        .write(
            "app/application.yml",
            "# shop\ndb:\n  hosts:\n    - a\n    - b\n  passWord: s3cret\ndbx: 1\n")
        .write("app/application-dev.properties", "a=\\\n  b\ndb.password=${PASS:s3cret}");

    assertThat(read().under("db"))
        .extracting(
            Setting::key,
            Setting::profile,
            Setting::line,
            Setting::isLiteral,
            Setting::defaultValue)
        .containsExactlyInAnyOrder(
            tuple("db.hosts", "", 3, true, Optional.of("a,b")),
            tuple("db.passWord", "", 6, true, Optional.of("s3cret")),
            tuple("db.password", "dev", 3, false, Optional.of("s3cret")));
    assertThat(read().settings("DB.pass-word"))
        .hasSize(2)
        .asString()
        .contains("application.yml:6")
        .doesNotContain("s3cret");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      application.yml        | a: 1;b: *s3cret                    | application.yml:2 is not valid YAML
      application.yml        | a: 1;;b: !!int s3cret              | application.yml:3 has a value
      application.yml        | a: 1;b: &s3cret {c: *s3cret}       | application.yml:2 is over the limit
      application.properties | a=1;b=\\\\us3cret                  | application.properties:2 has a malformed
      application.xml        | <properties>;<entry>&s3cret        | application.xml:2 is not well-formed
      application.properties | a=1;spring.config.import=s3cret.yml | application.properties:2 names a
      """)
  void badInputIsNamedOnceWithItsLineAndNoValue(String file, String lines, String message)
      throws IOException {
    Application app =
        project.write("app/" + file, lines.replace(';', '\n').replace("\\\\", "\\")).application();

    assertThat(Configuration.of(app).doubts())
        .isEqualTo(app.notices())
        .singleElement()
        .asString()
        .contains(message)
        .doesNotContain("s3cret");
  }

  @Test
  void aFileOverTheLimitIsNamedAndTheOthersAreRead() throws IOException {
    project
        .write("app/application.yml", new byte[(16 << 20) + 1])
        .write("app/application.properties", "a=1");
    Configuration config = read();

    assertThat(config.doubts())
        .singleElement()
        .asString()
        .contains("application.yml is over the limit of 16 MiB");
    assertThat(config.settings("a")).hasSize(1);
  }

  @Test
  void aliasesAndPlaceholdersCannotGrowWithoutBound() throws IOException {
    StringBuilder yaml = new StringBuilder("a0: &a0 [x]\n");
    StringBuilder properties = new StringBuilder("b0=x\nc=${c}\n");
    for (int i = 1; i < 30; i++) {
      yaml.append("a%d: &a%1$d [*a%d, *a%2$d]\n".formatted(i, i - 1));
      properties.append("b%d=${b%d}${b%2$d}\n".formatted(i, i - 1));
    }
    project
        .write("app/application.yml", yaml.toString())
        .write("app/application.properties", properties.toString());
    Configuration config = read();

    assertThat(config.doubts()).singleElement().asString().contains("is over the limit");
    assertThat(config.settings("b2")).map(Setting::value).containsExactly("xxxx");
    assertThat(config.settings("b29")).map(Setting::isLiteral).containsExactly(false);
    assertThat(config.settings("c")).map(Setting::defaultValue).containsExactly(Optional.empty());
  }

  @ParameterizedTest
  @CsvSource({
    "optional:configserver:, 1",
    "file:/etc/shop.yml, 1",
    "${WHERE}, 1",
    "optional:file:.env, 0",
    "optional:absent.yml, 0"
  })
  void anImportFromOutsideIsADoubtButNoBadInput(String location, int doubts) throws IOException {
    Application app =
        project
            .write("app/application.properties", "spring.config.import=" + location)
            .application();

    assertThat(Configuration.of(app).doubts()).hasSize(doubts);
    assertThat(app.notices()).isEmpty();
  }

  @Test
  void theFirstCopyOfAFileHidesALibrarys() throws IOException {
    project
        .write("app/application.yml", "a: 1")
        .write("lib/application.yml", "b: 2")
        .write("lib/application.properties", "c=3");

    assertThat(read().under("")).map(Setting::key).containsExactly("a", "c");
  }

  @Test
  void bootstrapFilesNeedSpringCloud() throws IOException {
    project.write("app/bootstrap.yml", "a: 1\nb: 1").write("app/application.yml", "b: 2");
    assertThat(read().settings("a")).isEmpty();

    project.compile(
        "cloud", "org.springframework.cloud.bootstrap; class BootstrapApplicationListener {}");
    assertThat(read().under("")).map(Setting::value).containsExactlyInAnyOrder("1", "2");
  }

  @Test
  void codeThatMayNotRunInTimeOrIsNoLiteralLeavesAKeyOpen() throws IOException {
    project
        .compile("boot", BOOT)
        .compile(
            "app",
            """
        p; import org.springframework.boot.*;
        class Main {
          static { System.setProperty("early", "1"); }
          static void main(String[] args, Map<String, Object> given) {
            System.setProperty("computed", args[0]);
            if (args.length > 1) System.setProperty("sometimes", "1");
            System.setProperty("always", "1");
            new SpringApplication().setDefaultProperties(given);
            SpringApplication.run(Main.class, args);
            System.setProperty("late", "1");
          }
          void elsewhere() { System.setProperty("elsewhere", "1"); }
        }
        """);
    Configuration config = read();

    assertThat(config.under(""))
        .hasSize(6)
        .filteredOn(Setting::isLiteral)
        .map(Setting::key)
        .containsExactly("early", "always");
    assertThat(config.doubts()).containsExactly("Main.main() sets keys that are not literals");
  }
}
