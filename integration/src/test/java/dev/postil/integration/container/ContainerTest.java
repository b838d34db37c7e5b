package dev.postil.integration.container;

import static dev.postil.integration.Dependencies.BOOT_2;
import static dev.postil.integration.Dependencies.BOOT_3;
import static dev.postil.integration.Dependencies.BOOT_4;
import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.integration.Dependencies;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Starts Spring, and holds the models of beans and advice against its container and proxies. */
class ContainerTest {
  private static final List<String> OPEN_BEANS =
      List.of(
          // These depend on a condition, or on code that registers them.
          "Conditioned$",
          "InXml$InProfile",
          "Automatic$Fallback",
          "Automatic$Unneeded",
          "Automatic$WithoutClass",
          "InCode$By",
          "InCode$Finished",
          "Registrars$By",
          "Imported$Registered",
          "ByCode",
          "Automatic$OfInitializer",
          // These are named in a file, an annotation or code, which some library might act on.
          "InXml$Maker",
          "InXml$OfUnreadFile",
          "InXml$OfTemplate",
          "InXml$OfUnusedTemplate",
          "Automatic$InFactories",
          "Automatic$Initializer",
          "Factories$ProductOfNoBean",
          "Filtered$Wanted",
          "Marker",
          // These are left out on purpose, or by a default.
          "Excluded",
          "Filtered$LegacyJob",
          "Holder$Nested",
          "Servlets$AListener");

  private static final List<String> OPEN_ADVICE =
      List.of(
          "byException on ",
          "ofAnnotatedClass on app.advised.cut.Targets$SubService",
          // Proxies that advise no method which they can reach.
          "$InheritsTheImplementation has",
          "$OnlyPrivate has",
          "$NoAspect has");

  @TempDir Path scratch;

  static Stream<String> boots() {
    return Stream.of(BOOT_2, BOOT_3, BOOT_4);
  }

  private static List<Path> libraries(String boot) {
    Dependencies all =
        Dependencies.boot(
            boot,
            "spring-boot-starter-data-jdbc",
            "com.h2database:h2",
            "org.aspectj:aspectjweaver",
            "org.springframework.security:spring-security-config",
            "jakarta.inject:jakarta.inject-api:2.0.1",
            "jakarta.transaction:jakarta.transaction-api:2.0.1",
            "javax.inject:javax.inject:1",
            "javax.transaction:javax.transaction-api:1.3");
    return (boot.equals(BOOT_3)
            ? all.and("spring-boot-starter-web", "org.springframework.security:spring-security-web")
            : all)
        .resolve();
  }

  @ParameterizedTest
  @MethodSource("boots")
  void theModelsAgreeWithBoot(String version) {
    List<String> fixtures = new ArrayList<>(List.of("boot", "beans", "advice"));
    if (!version.equals(BOOT_2)) {
      fixtures.add(version.equals(BOOT_3) ? "servlets" : "registrars");
    }
    Trial trial = Trial.of(scratch, libraries(version), "Boot", fixtures);

    assertAgrees(Comparison.ofBeans(trial), OPEN_BEANS);
    assertAgrees(Comparison.ofAdvice(trial), OPEN_ADVICE);
    assertThat(trial.seen("BEAN")).contains("app.Scanned$Plain").doesNotContain("app.Scanned$Bare");
    assertThat(trial.seen("ADVICE")).contains("app.advised.Transactions$OnClass plain SUPPORTS");
  }

  /** A model that always said "unknown" would never be wrong, so the open questions are listed. */
  private static void assertAgrees(Comparison comparison, List<String> mayStayOpen) {
    assertThat(comparison.wrong).isEmpty();
    assertThat(comparison.undecided)
        .allSatisfy(
            (question, reason) ->
                assertThat(question).as(reason).containsAnyOf(mayStayOpen.toArray(String[]::new)));
  }

  @Test
  void theAdviceModelAgreesWithInterfaceProxies() {
    Trial trial =
        Trial.of(scratch, libraries(BOOT_3), "Plain", List.of("plain", "advice", "without-boot"));

    assertAgrees(Comparison.ofAdvice(trial), OPEN_ADVICE);
    assertThat(trial.seen("INTERFACE-PROXY")).contains("app.advised.Transactions$Adapter");
  }

  /** Each is a program of its own, since one such way can leave every class in doubt. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "by-field",
        "by-override",
        "by-reflection",
        "by-supplier",
        "computed-definition",
        "computed-import",
        "custom-filter",
        "initialized",
        "instance-factory",
        "instance-supplier",
        "placeholder-scan",
        "replaced",
        "definition-by-library",
        "import-group",
        "own-scanner",
        "service-loader"
      })
  void aBeanThatCodeChoosesIsNeverDenied(String way) {
    List<Path> spring =
        Dependencies.boot(
                BOOT_3,
                "org.springframework:spring-context",
                "org.springframework:spring-tx",
                "org.aspectj:aspectjweaver")
            .resolve();
    Trial trial = Trial.of(scratch, spring, "Plain", List.of("plain", "ways/" + way));

    assertThat(trial.seen("BEAN")).contains("outside.Hidden");
    assertThat(Comparison.ofBeans(trial).wrong).isEmpty();
  }
}
