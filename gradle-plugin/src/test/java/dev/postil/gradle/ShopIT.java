package dev.postil.gradle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Builds {@code src/it/shop}: two projects, in the Kotlin and the Groovy DSL, and in Maven. */
@ExtendWith(OnRealGradle.class)
class ShopIT {
  private static final String SCRIPT = "app/build.gradle";
  private static final String JAR = "app/build/libs/app.jar";
  private static final String SHOP = "app/src/main/java/com/acme/shop/Shop.java";
  private static final String REPORT = "app/build/reports/postil/check.txt";
  private static final String POLICY =
      "policies: [{id: no-routes, select: {annotation: Route}, forbid: true, severity: note}]";
  private static final String SARIF = "app/build/postil.sarif";
  private static final String[] BUILD = {"--build-cache", "build", "-x", "test"};

  private static final String WHOLE = "whole-build.json";
  private static final String ROUTES = "api/src/main/java/com/acme/api/Routes.java";

  /** A fault only together with the application, which repeats the annotation. */
  private static final String LOOKS_UP_ONE_ROUTE =
"""
package com.acme.api;
class Routes {
  static Object of(java.lang.reflect.Method handler) {
    return handler.getAnnotation(Route.class);
  }
}
""";

  @TempDir static Path mavenFolder;
  @TempDir Path folder;
  private Sample shop;

  @BeforeEach
  void copy() throws IOException {
    shop = copyTo("first");
  }

  private Sample copyTo(String name) throws IOException {
    Sample copy = Sample.copy("shop", folder.resolve(name));
    copy.append("settings.gradle.kts", "buildCache.local.directory = file(\"../cache\")");
    return copy;
  }

  @ParameterizedTest
  @MethodSource(OnRealGradle.EACH)
  void gradleMavenAndTheCommandGiveTheSameIndexAndFindings(Gradle gradle) throws IOException {
    shop.write(ROUTES, LOOKS_UP_ONE_ROUTE);
    shop.edit(
        "api/build.gradle.kts",
        "\"warning\"",
        "\"error\"; gitlab = rootProject.file(\"" + WHOLE + "\")");
    shop.write("postil.yaml", POLICY);
    shop.append(SCRIPT, "postil.html = file('page.html')");
    shop.append(SCRIPT, "postil.gitlab = rootProject.file('" + WHOLE + "')");
    Output output = gradle.run(shop, "--parallel", "build", "-x", "test").succeeded();
    Sample maven = builtByMaven();

    assertThat(output.text())
        .contains("  com.acme.shop.Shop#isAudited()  Shop.java:12  in app/build/classes/java/main")
        .contains("test-never-runs: ", "0 errors, 2 warnings, 1 accepted")
        .containsOnlyOnce("  com.acme.api.Routes#of(Method)  Routes.java:4  in ")
        .doesNotContain("split-package");
    assertThat(alerts(shop.read(WHOLE)))
        .hasSize(3)
        .isEqualTo(alerts(maven.read(WHOLE)))
        .isEqualTo(alerts(checkedByTheCommand()));
    assertThat(shop.indexedClasses("api/build/libs/api.jar", Sample.INDEX))
        .contains("com.acme.api.Route$Container", "com.acme.api.RouteLiteral");
    for (String name : List.of("api", "app")) {
      assertThat(shop.entry(name + "/build/libs/" + name + ".jar", Sample.INDEX))
          .isEqualTo(maven.entry(name + "/target/" + name + ".jar", Sample.INDEX));
    }
    assertThat(List.of(shop.read("app/page.html"), maven.read("app/target/postil.html")))
        .allSatisfy(
            page ->
                assertThat(page).contains("The policy forbids @Route here.", "Shop#isAudited()"));
    assertThat(shop.read(SARIF)).contains("\"uri\" : \"" + SHOP + "\"");
    assertThat(
            shop.read(SARIF)
                .replace("build/classes/java/main", "target/classes")
                .replace("build/libs", "target")
                .replace("build.gradle", "pom.xml"))
        .isEqualTo(maven.read("app/target/postil.sarif"));
  }

  private String checkedByTheCommand() throws IOException {
    String repository = System.getProperty("maven.repository");
    List<String> libraries =
        new ArrayList<>(
            List.of(
                repository
                    + "/jakarta/inject/jakarta.inject-api/2.0.1/jakarta.inject-api-2.0.1.jar"));
    Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(each -> each.matches(".*(junit-|opentest4j|apiguardian|postil-core).*"))
        .forEach(libraries::add);
    Output.of(
            shop.root(),
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-jar",
                Path.of("../cli/target/postil.jar").toAbsolutePath().toString(),
                "check",
                JAR,
                "api/build/libs/api.jar",
                "app/build/classes/java/test",
                "--classpath=" + String.join(File.pathSeparator, libraries),
                "--baseline=app/postil-baseline.txt",
                "--gitlab=command.json"))
        .succeeded();
    return shop.read("command.json");
  }

  /** The entries of a GitLab report, in an order of their own. */
  private static List<String> alerts(String report) {
    return Stream.of(report.split("\"description\""))
        .skip(1)
        .map(entry -> entry.replaceAll("[\\s,{}\\]]+$", ""))
        .sorted()
        .toList();
  }

  private static Sample builtByMaven() throws IOException {
    if (Files.exists(mavenFolder.resolve("app/target/postil.sarif"))) {
      return new Sample(mavenFolder);
    }
    Sample sample = Sample.copy("shop", mavenFolder);
    sample.write(ROUTES, LOOKS_UP_ONE_ROUTE);
    sample.write("postil.yaml", POLICY);
    String downloaded = Path.of(System.getProperty("maven.repository")).toUri().toString();
    sample.write(
        "settings.xml",
        Files.readString(Path.of("../compiler/src/it/settings.xml"))
            .replace("@localRepositoryUrl@", downloaded));
    String launcher = File.separatorChar == '/' ? "mvn" : "mvn.cmd";
    Output.of(
            mavenFolder,
            List.of(
                Path.of(System.getProperty("maven.home"), "bin", launcher).toString(),
                "--batch-mode",
                "--global-settings=settings.xml",
                "-Dmaven.repo.local=" + LocalRepository.FOLDER,
                "-DskipTests",
                "--threads=2",
                "-Dpostil.gitlab=" + sample.file(WHOLE),
                "verify"))
        .succeeded();
    return sample;
  }

  @ParameterizedTest
  @MethodSource(OnRealGradle.EACH)
  void theTasksAreUpToDateOrCachedUntilAnInputChanges(Gradle gradle) throws IOException {
    gradle.run(shop, BUILD).succeeded();
    Output again = gradle.run(shop, BUILD).succeeded();
    assertThat(again.text())
        .contains("Reusing configuration cache")
        .containsOnlyOnce("Shop#isAudited()");
    assertThat(outcomes(again)).containsOnly("UP-TO-DATE");

    Sample moved = copyTo("another folder");
    Output cached = gradle.run(moved, BUILD).succeeded();
    assertThat(outcomes(cached)).containsOnly("FROM-CACHE");
    assertThat(cached.outcome(":app:postilAnalyze")).isEqualTo("FROM-CACHE");
    assertThat(cached.text()).containsOnlyOnce("Shop#isAudited()");
    assertThat(moved.read(REPORT) + moved.read(SARIF))
        .contains("0 errors, 2 warnings")
        .doesNotContain(folder.toString(), System.getProperty("maven.repository"));

    shop.write("app/postil-baseline.txt", "");
    assertThat(outcomes(gradle.run(shop, BUILD).succeeded())).containsExactly("UP-TO-DATE", "");
    assertThat(shop.read(REPORT)).contains("0 errors, 3 warnings\n");

    shop.append(SHOP, "class Added {}");
    assertThat(outcomes(gradle.run(shop, BUILD).succeeded())).containsOnly("");
    assertThat(shop.indexedClasses(JAR, Sample.INDEX)).contains("com.acme.shop.Added");
  }

  private static List<String> outcomes(Output output) {
    return List.of(output.outcome(":app:postilIndex"), output.outcome(":app:postilCheck"));
  }

  @Test
  void warningsFailTheBuildUntilABaselineAcceptsThem() throws IOException {
    Gradle gradle = Gradle.ALL.get(Gradle.ALL.size() - 1);
    shop.append(SCRIPT, "postil.failOn = 'warning'");
    assertThat(gradle.run(shop, ":app:postilCheck", "--all").failed().text())
        .contains("> Postil found 0 errors, 2 warnings, 1 accepted. Mend what is listed above");

    Files.delete(shop.file("app/postil-baseline.txt"));
    assertThat(gradle.run(shop, ":app:postilCheck", "--all").failed().text())
        .contains(
            "postil-baseline.txt does not exist; make it with --write-baseline=postil-baseline.txt");

    gradle.run(shop, ":app:postilCheck", "--write-baseline=postil-baseline.txt").succeeded();
    assertThat(gradle.run(shop, ":app:postilCheck", "--all").succeeded().text())
        .contains("\n0 errors, 0 warnings, 3 accepted\n");
  }

  @Test
  void noStaleIndexIsPacked() throws IOException {
    Gradle gradle = Gradle.ALL.get(Gradle.ALL.size() - 1);
    shop.append(SCRIPT, "postil.skip = providers.gradleProperty('off').present");
    gradle.run(shop, ":app:jar").succeeded();
    assertThat(shop.entry(JAR, Sample.INDEX)).isNotNull();

    Output skipped = gradle.run(shop, "-Poff", ":app:jar", ":app:postilCheck").succeeded();
    assertThat(skipped.outcome(":app:postilCheck")).isEqualTo("SKIPPED");
    assertThat(shop.entry(JAR, Sample.INDEX)).isNull();

    Files.delete(shop.file(SHOP));
    Files.delete(shop.file("app/src/main/java/com/acme/api/Guest.java"));
    gradle.run(shop, ":app:jar").succeeded();
    assertThat(shop.entry(JAR, Sample.INDEX)).isNull();
  }

  @Test
  void theCompilerAndTheTestClassesCanBeLeftOut() throws IOException {
    Gradle gradle = Gradle.ALL.get(Gradle.ALL.size() - 1);
    shop.edit(SCRIPT, "compiler = true", "includeTests = false");
    Output output = gradle.run(shop, ":app:postilCheck", ":app:dependencies").succeeded();

    assertThat(output.text())
        .contains("0 errors, 1 warning, 1 accepted")
        .doesNotContain(":app:compileTestJava", "postil-compiler:");
  }

  @Test
  void aJUnit4TestIsNamedOnlyOnTheJUnitPlatform() throws IOException {
    Gradle gradle = Gradle.ALL.get(0);
    shop.append(SCRIPT, "dependencies { testImplementation 'junit:junit:4.13.2' }");
    shop.write(
        "app/src/test/java/OldTest.java",
        "public class OldTest { @org.junit.Test public void runs() {} }");
    assertThat(gradle.run(shop, ":app:postilCheck").succeeded().text()).contains("OldTest#runs()");

    shop.edit(SCRIPT, "useJUnitPlatform()", "");
    Output output = gradle.run(shop, ":app:check").succeeded();
    assertThat(output.text()).contains("ShopTest#").doesNotContain("OldTest#runs()");
    assertThat(shop.read("app/build/test-results/test/TEST-OldTest.xml")).contains("tests=\"1\"");
  }

  @Test
  void classesOfTheToolchainsJdkAreKnown() throws IOException {
    String jdk = System.getProperty("gradle.toolchain", "");
    List<Gradle> recent = Gradle.ALL.stream().filter(each -> each.isAtLeast(9)).toList();
    assumeThat(jdk).as("-Dgradle.toolchain names a JDK 25").isNotEmpty();
    assumeThat(recent).as("Only Gradle 9 knows JDK 25").isNotEmpty();
    shop.edit(SCRIPT, "ignore = ['missing-class']", "");
    shop.append(SCRIPT, "java.toolchain.languageVersion = JavaLanguageVersion.of(25)");
    shop.append(
        SHOP,
        """
        @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME)
        @dev.postil.AutoRepeatable @interface Uses { Class<?> value(); }
        @Uses(java.util.SequencedMap.class) @Uses(String.class) class Recent {}
        """);
    Output output =
        recent.get(0).run(shop, "-Dorg.gradle.java.installations.paths=" + jdk, "postilCheck");

    assertThat(output.succeeded().text())
        .contains("lookup-of-invisible: ", "0 errors, 2 warnings, 1 accepted")
        .doesNotContain("missing-class");
  }
}
