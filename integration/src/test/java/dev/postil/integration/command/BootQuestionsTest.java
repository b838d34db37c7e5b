package dev.postil.integration.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.integration.Dependencies;
import dev.postil.integration.Fixtures;
import dev.postil.integration.Processes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The four questions of {@code postil --help}, on a Spring Boot jar, against Spring's own answers.
 */
class BootQuestionsTest {
  private static final String HANDLERS =
      "RequestMapping --meta --hierarchy --kind method --within Controller";
  private static final Pattern ELEMENT = Pattern.compile("\"element\":\"([^\"(]*)");

  @TempDir static Path folder;
  private static Path app;
  private static Processes.Result spring;

  @BeforeAll
  static void buildAndRunTheApplication() {
    List<Path> libraries =
        Dependencies.boot(
                Dependencies.BOOT_4,
                "spring-boot-starter-security",
                "org.springframework:spring-webmvc",
                "org.springframework:spring-tx",
                "jakarta.servlet:jakarta.servlet-api",
                "jakarta.transaction:jakarta.transaction-api",
                "javax.annotation:javax.annotation-api:1.3.2",
                "javax.inject:javax.inject:1")
            .resolve();
    List<Path> nested = new ArrayList<>(libraries);
    nested.add(0, jar("billing", libraries));
    app = jar("app", nested);

    List<Path> tools =
        Dependencies.of("org.springframework.boot:spring-boot-loader-tools:" + Dependencies.BOOT_4)
            .resolve();
    List<Path> classPath =
        Fixtures.compile(folder.resolve("tool"), tools, List.of(), "questions/tool");
    Stream<String> jars = Stream.concat(Stream.of(app), nested.stream()).map(Path::toString);
    Processes.java(classPath, Stream.concat(Stream.of("Repackage"), jars).toArray(String[]::new))
        .requireSuccess();
    spring = Processes.java("-jar", app.toString()).requireSuccess();
  }

  @Test
  void theHandlersThatNothingGuardsAreThoseThatSpringLetsAnyoneCall() {
    assertThat(elements(HANDLERS + " --without PreAuthorize --own"))
        .containsExactly("com.acme.shop.Orders#list", "com.acme.shop.Pages#home")
        .containsExactlyInAnyOrderElementsOf(spring.linesAfter("OPEN "));
  }

  @Test
  void whatIsLeftToMigrateIncludesOwnModulesAndNoLibrary() {
    assertThat(elements("javax.* --own"))
        .containsExactly("com.acme.shop.Stock#load", "com.acme.billing.Billing#clock");
    assertThat(elements("javax.*")).hasSizeGreaterThan(2);
  }

  @Test
  void aPrivateTransactionalMethodHasItsFileAndLine() {
    assertThat(find("Transactional --modifier private --own").requireSuccess().out())
        .hasLineCount(1)
        .contains(
            "com.acme.billing.Billing#record()",
            "\"modifiers\":[\"private\"],\"file\":\"com/acme/billing/Billing.java\",\"line\":15,\"own\":true");
  }

  @Test
  void theMethodsInATransactionAreThoseThatSpringHasAnAttributeFor() {
    assertThat(elements("Transactional --enclosing --kind method --own"))
        .hasSameElementsAs(spring.linesAfter("TRANSACTIONAL "))
        .contains("com.acme.shop.Stock#load", "com.acme.billing.Billing#charge");
  }

  @Test
  void aMistypedGuardIsAnErrorAndAnUnusedOneIsNot() {
    Processes.Result mistyped = find(HANDLERS + " --without PreAuthorise --own");
    Processes.Result unused = find(HANDLERS + " --without Secured --own");

    assertThat(mistyped.status()).isEqualTo(2);
    assertThat(mistyped.out()).isEmpty();
    assertThat(mistyped.err())
        .contains("Did you mean org.springframework.security.access.prepost.PreAuthorize?");
    assertThat(unused.requireSuccess().out()).hasLineCount(6);
  }

  private static List<String> elements(String question) {
    Processes.Result result = find(question).requireSuccess();
    return ELEMENT.matcher(result.out()).results().map(match -> match.group(1)).toList();
  }

  private static Processes.Result find(String question) {
    Stream<String> words = Stream.of(("find --json " + question).split(" ", -1));
    return Processes.postil(Stream.concat(words, Stream.of(app.toString())).toArray(String[]::new));
  }

  private static Path jar(String name, List<Path> libraries) {
    Path classes = folder.resolve(name);
    Path jar = folder.resolve(name + ".jar");
    Fixtures.compile(classes, libraries, List.of("-parameters"), "questions/" + name);
    String[] arguments = {"-c", "-f", jar.toString(), "-C", classes.toString(), "."};
    assertThat(ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err, arguments))
        .isZero();
    return jar;
  }
}
