package dev.postil.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands, options and JSON keys of each release. Add to these lists; never take away. */
class ReleasedCommandLineTest {
  private static final String OF_EVERY_COMMAND =
      " --in com.acme --own --classpath target/shop/classes --release 17 --runtime --json ";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "find Route --kind method --where verb=POST --meta --hierarchy --legacy-containers --explain --count",
        "find Route --enclosing --within Tag --without Deprecated --no-modifier static",
        "show Shop",
        "list",
        "dump",
        "packages --compatible-with 2",
        "check --ignore missing-class --fail-on error --all",
        "check --fail-on warning --write-baseline target/shop/released.txt --sarif target/shop/released.sarif",
        "check --baseline src/test/resources/baseline-format-1.txt",
        "check --fail-on never --config src/test/resources/postil-format-1.yaml --gitlab target/shop/released.json --markdown target/shop/released.md --format text",
        "explain Shop --verdict unknown --annotation Route --config src/test/resources/postil-format-1.yaml",
        "index -o target/shop/released.idx",
        "index --output target/shop/released.idx"
      })
  void eachCommandStillTakesItsOptions(String line) {
    Run run = Run.typed(line + OF_EVERY_COMMAND + Shop.JAR);

    assertThat(run.status()).as(run.err()).isZero();
  }

  /** Nothing annotated in the shop has a modifier. */
  @Test
  void findStillTakesAModifier() {
    Run run = Run.typed("find Route --modifier public" + OF_EVERY_COMMAND + Shop.JAR);

    assertThat(run.status()).as(run.err()).isOne();
    assertThat(run.err()).contains("--modifier leaves none");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"-h", "--help", "help", "help find", "find -h", "-V", "--version", "completion"})
  void whatNeedsNoPathStillPrints(String line) {
    Run run = Run.typed(line);

    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("postil");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "module",
        "package",
        "class",
        "field",
        "method",
        "constructor",
        "parameter",
        "record-component",
        "type-use"
      })
  void eachKindIsStillKnown(String kind) {
    assertThat(Run.of("find", "Internal", "--kind", "field," + kind, Shop.JAR).status()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "dump, kind element source annotations positions type values spells modifiers file line own",
    "dump target/shop/users.jar target/shop/upgraded, error reason",
    "show Shop, kind element source annotations",
    "find NonNull --explain, kind element source annotation position origin path modifiers file line own",
    "find NonNull --count, count",
    "explain Shop, element annotation verdict because rule file line",
    "list, type count",
    "packages, package source specificationTitle specificationVersion specificationVendor implementationTitle implementationVersion implementationVendor sealed annotations",
    "check target/shop/users.jar target/shop/upgraded, rule severity element source message file line own"
  })
  void eachCommandStillWritesItsJsonKeys(String line, String keys) throws IOException {
    List<JsonNode> objects = Run.typed(line + " --json " + Shop.JAR).json();

    for (String key : keys.split(" ", -1)) {
      assertThat(objects).as(key).anyMatch(object -> object.findValue(key) != null);
    }
  }

  @Test
  void anOptionMayBeJoinedToItsValueAndTheLastOneCounts() {
    assertThat(
            Run.typed(
                "packages --compatible-with=9 --compatible-with 2 --json=false --in=com "
                    + Shop.JAR))
        .isEqualTo(Run.typed("packages --in com " + Shop.JAR));
  }
}
