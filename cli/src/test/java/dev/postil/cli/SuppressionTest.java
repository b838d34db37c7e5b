package dev.postil.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code @SuppressPostil}. */
class SuppressionTest {
  @TempDir Path folder;

  @Test
  void anyAnnotationOfThatNameAcceptsItsRulesOnAnElementAndInsideIt() throws IOException {
    Path app =
        BillingApp.build(
            folder,
            """
            @interface SuppressPostil { String value(); }
            @SuppressPostil("removed-member") class Accepted {
              static class Nested { void run(@Job(delay = 1) int wait) {} }
              @Job(mode = Mode.SAFE) int otherRule;
            }
            class Billing {
              @SuppressPostil("Removed-Member") @Job(retries = 3) int accepted;
              @SuppressPostil("removed-member") void make() { new Object() { @Job(delay = 1) int wait; }; }
              @Job(retries = 3) int open;
            }
            """);

    assertThat(Run.check("--own", "--json", app).json())
        .map(each -> each.get("element").asText())
        .containsExactly("com.acme.Accepted#otherRule", "com.acme.Billing#open");
    assertThat(Run.check("--own", app).out()).endsWith("1 error, 1 warning, 3 suppressed\n");
  }

  @Test
  void postilsOwnCanBeRepeatedAndOneThatMatchesNothingIsANote() throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("Shop.java"),
            """
            import dev.postil.SuppressPostil;
            class Shop {
              @interface Audited {}
              @SuppressPostil(value = "lookup-of-invisible", because = "A tool rewrites it.")
              @SuppressPostil({"not-enabled", "not-proxyible"})
              java.util.function.Predicate<Class<?>> isAudited() {
                return type -> type.isAnnotationPresent(Audited.class);
              }
            }
            """);
    Path classes = folder.resolve("classes");
    JdkTools.run(
        "javac", "-proc:none", "-cp", System.getProperty("java.class.path"), "-d", classes, source);
    Run run = Run.check("--fail-on", "warning", classes);

    assertThat(run.status()).isZero();
    assertThat(run.out())
        .startsWith("note unused-suppression: @SuppressPostil no longer matches a finding")
        .contains(
            ": not-enabled\n",
            ": there is no rule called 'not-proxyible'. Did you mean not-proxyable?\n")
        .endsWith("0 errors, 0 warnings, 2 notes, 1 suppressed\n");
  }

  @Test
  void oneOnAPackageHoldsForItsClassesAndHasAVerdict() throws IOException {
    Path classes =
        compile(
            "@SuppressPostil(\"lookup-of-invisible\") package shop;",
            "class Shop { boolean is() { return getClass().isAnnotationPresent(SuppressPostil.class); } }");

    assertThat(Run.check(classes).out()).isEqualTo("0 errors, 0 warnings, 1 suppressed\n");
    assertThat(Run.of("explain", "shop", classes).out())
        .startsWith("shop  package-info.java\n  @SuppressPostil\n");
  }

  @Test
  void anIncompleteCheckCallsNoneUnused() throws IOException {
    Path classes =
        compile(
            "package shop;",
            "@SuppressPostil(\"not-enabled\") @org.junit.jupiter.api.Disabled class Shop {}");

    assertThat(Run.check(classes).out())
        .contains("the check is incomplete")
        .doesNotContain("unused-suppression");
  }

  private Path compile(String packageInfo, String shop) throws IOException {
    Path classes = folder.resolve("classes");
    JdkTools.run(
        "javac",
        "-proc:none",
        "-cp",
        System.getProperty("java.class.path"),
        "-d",
        classes,
        Files.writeString(folder.resolve("package-info.java"), packageInfo),
        Files.writeString(
            folder.resolve("Shop.java"),
            "package shop; @interface SuppressPostil { String value(); } " + shop));
    return classes;
  }
}
