package dev.postil.integration.check;

import static dev.postil.integration.Dependencies.BOOT_2;
import static dev.postil.integration.Dependencies.BOOT_3;
import static dev.postil.integration.Dependencies.BOOT_4;
import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.integration.Dependencies;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Starts Spring, sees which annotations take effect, and expects check to name the others. */
class SpringTest {
  @TempDir Path classes;

  static Stream<String> boots() {
    return Stream.of(BOOT_2, BOOT_3, BOOT_4);
  }

  private Program boot(String version, String... fixtures) {
    return Program.compile(classes, Libraries.boot(version), "spring", "boot")
        .add("-parameters", fixtures);
  }

  private Program plainSpring(String bootVersion, String... fixtures) {
    return Program.compile(classes, Libraries.springOf(bootVersion), "spring", "plain-spring")
        .add("-parameters", fixtures);
  }

  @ParameterizedTest
  @MethodSource("boots")
  void withEveryFeatureOnBootIgnoresWhatCheckNames(String version) {
    List<String> found =
        boot(version, "switches/all", "features", "modifiers", "interfaces", "validation")
            .add("-g:none", "names/api")
            .add("-g", "names/impl")
            .assertCheckAgrees("app.Main");

    assertThat(found)
        .contains(
            "not-proxyable Transactions#isPrivate",
            "not-proxyable Interfaces$Implemented#run",
            "not-proxyable Interfaces$Composed#hidden",
            "ignored-namespace Validation$Order#"
                + (version.equals(BOOT_2) ? "jakarta" : "javax")
                + "Items")
        .noneMatch(each -> each.startsWith("not-enabled"));
    assertThat(found.contains("not-proxyable Caches#isProtected"))
        .isEqualTo(version.equals(BOOT_2));
    assertThat(found.contains("missing-parameter-names Endpoints#path"))
        .isEqualTo(!version.equals(BOOT_2));
  }

  @ParameterizedTest
  @MethodSource("boots")
  void aPropertyGivesBootInterfaceProxies(String version) {
    assertThat(
            boot(version, "switches/all", "interfaces", "interface-proxies")
                .assertCheckAgrees("app.Main"))
        .contains("not-proxyable Interfaces$Implemented#notInTheInterface")
        .doesNotContain("not-proxyable Interfaces$Implemented#run");
  }

  @Test
  void plainSpringMakesInterfaceProxies() {
    assertThat(plainSpring(BOOT_3, "switches/all", "interfaces").assertCheckAgrees("app.Main"))
        .contains("not-proxyable Interfaces$Implemented#notInTheInterface")
        .doesNotContain("not-proxyable Interfaces$Subclass#run");
  }

  @Test
  void weavingReachesAllButStaticMethods() {
    Program woven =
        plainSpring(
            BOOT_3,
            "switches/weaving",
            "modifiers/app/advised/Transactions.java",
            "modifiers/app/advised/Caches.java");
    Path weaver =
        woven.libraries().stream()
            .filter(jar -> jar.toString().contains("aspectjweaver"))
            .findFirst()
            .orElseThrow();

    assertThat(
            woven.assertCheckAgrees(
                "--add-opens=java.base/java.lang=ALL-UNNAMED", "-javaagent:" + weaver, "app.Main"))
        .containsExactlyInAnyOrder(
            "not-proxyable Transactions#isStatic", "not-proxyable Caches#isStatic");
  }

  @ParameterizedTest
  @MethodSource("boots")
  void bootSwitchesOnNothingButTransactions(String version) {
    assertThat(boot(version, "features").assertCheckAgrees("app.Main"))
        .contains("not-enabled Jobs#tick", "not-enabled Features#preAuthorize")
        .doesNotContain("not-enabled Features#transactional");
  }

  @Test
  void boot4NeedsAModuleForTransactions() {
    Program program =
        boot(BOOT_4, "features", "resilience")
            .on(Program.without(Libraries.boot(BOOT_4), "spring-boot-transaction"));

    assertThat(program.assertCheckAgrees("app.Main"))
        .contains("not-enabled Features#transactional", "not-enabled Resilient#open");
  }

  @Test
  void spring7RetriesThroughAProxy() {
    assertThat(
            plainSpring(BOOT_4, "resilience", "switches/resilience").assertCheckAgrees("app.Main"))
        .containsExactly("not-proxyable Resilient#hidden");
  }

  @Test
  void aSwitchCountsHoweverItIsReached() {
    assertThat(plainSpring(BOOT_3, "features", "switches/indirect").assertCheckAgrees("app.Main"))
        .contains("not-enabled Features#preAuthorize", "not-enabled Features#retryable")
        .doesNotContain("not-enabled Features#secured", "not-enabled Jobs#tick");
  }

  @Test
  void aSpringTestNeedsNeitherProxyNorSwitch() {
    List<Path> libraries = Program.join(Libraries.springOf(BOOT_2), Libraries.junit("5.10.5"));
    Program program = Program.compile(classes, libraries, "spring", "plain-spring", "spring-test");

    assertThat(program.assertCheckAgrees("app.Main")).isEmpty();
  }

  @Test
  void xmlAndTheOlderSecuritySwitchCount() {
    assertThat(plainSpring(BOOT_2, "features", "switches/xml").assertCheckAgrees("app.Main"))
        .contains("not-enabled Features#cacheable", "not-enabled Features#secured")
        .doesNotContain("not-enabled Features#async", "not-enabled Features#javaxRoles");
  }

  @ParameterizedTest
  @CsvSource({"2, -g:none, 14", "4, -parameters, 0"})
  void namesComeFromTheImplementation(int generation, String option, int dead) {
    Program program =
        plainSpring(generation == 2 ? BOOT_2 : BOOT_4, "switches/all")
            .add("-g:none", "names/api")
            .add(option, "names/impl");

    assertThat(program.assertCheckAgrees("app.Main")).hasSize(dead);
  }

  @ParameterizedTest
  @CsvSource({"5.3.31, 5", "6.0.10, 2", "6.0.23, 1", "6.1.21, 0", "6.2.19, 0", "7.1.0, 5"})
  void eachSpringReadsItsOwnLifecycleAnnotations(String spring, int dead) {
    List<Path> libraries =
        Program.join(
            Dependencies.of("org.springframework:spring-context:" + spring).resolve(),
            Libraries.apis());

    assertThat(Program.compile(classes, libraries, "lifecycle").assertCheckAgrees("app.Lifecycle"))
        .hasSize(dead)
        .allMatch(each -> each.startsWith("ignored-namespace"));
  }
}
