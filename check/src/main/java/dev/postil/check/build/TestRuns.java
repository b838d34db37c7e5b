package dev.postil.check.build;

import dev.postil.check.build.TestRunner.Launcher;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Use;
import dev.postil.check.tests.Tests;
import dev.postil.index.ClassName;
import dev.postil.index.check.engine.Judgement;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Corrects {@code test-never-runs}, which goes by the engines on the path, by what a build runs.
 */
public final class TestRuns {
  private static final String RULE = "test-never-runs";
  private static final String JUNIT_4_TEST = "org.junit.Test";
  private static final String RUN_WITH = "org.junit.runner.RunWith";
  private static final List<String> JUPITER_TESTS =
      Stream.of("Test", "TestTemplate", "TestFactory")
          .map(name -> "org.junit.jupiter.api." + name)
          .toList();

  private final ClassPath path;
  private final List<TestRunner> runners;

  public TestRuns(ClassPath path, List<TestRunner> runners) {
    this.path = path;
    this.runners = runners;
  }

  /** Returns another rule's judgement as it is. */
  public Judgement correct(Judgement judgement) {
    if (runners.isEmpty() || !judgement.rule().id().equals(RULE)) {
      return judgement;
    }
    List<Verdict> verdicts = new ArrayList<>(judgement.verdicts());
    verdicts.removeIf(this::isAnsweredByJUnit4);
    Set<ElementNode> named = new HashSet<>();
    verdicts.forEach(verdict -> named.add(verdict.element()));
    List<Verdict> more = new ArrayList<>();
    if (!hasPlatformSuite()) {
      for (String annotation : JUPITER_TESTS) {
        path.uses(annotation).stream()
            .filter(test -> !runsOnPlatformRunner(test.element().type()))
            .forEach(test -> unrun(test, annotation, "Jupiter").ifPresent(more::add));
      }
    }
    path.uses(JUNIT_4_TEST)
        .forEach(test -> unrun(test, JUNIT_4_TEST, "JUnit 4").ifPresent(more::add));
    more.stream().filter(verdict -> named.add(verdict.element())).forEach(verdicts::add);
    return new Judgement(judgement.rule(), verdicts, judgement.failure());
  }

  /** Whether an annotation of JUnit 4 serves a test that the build runs without Vintage. */
  private boolean isAnsweredByJUnit4(Verdict verdict) {
    ClassNode type = verdict.element().type();
    return verdict.annotation().matches("org\\.junit\\.\\w+")
        && path.concrete(type).stream()
            .filter(this::hasJUnit4Test)
            .flatMap(this::runnersOf)
            .anyMatch(
                runner ->
                    runner.provider() == Launcher.JUNIT_4
                        || runner.provider() == Launcher.PLATFORM_AND_JUNIT_4)
        && !path.has("org.junit.vintage.engine.VintageTestEngine")
        && path.has("org.junit.jupiter.engine.JupiterTestEngine");
  }

  private boolean hasJUnit4Test(ClassNode type) {
    return type.selfAndSupertypes().stream()
        .anyMatch(each -> each.uses(Set.of(JUNIT_4_TEST, RUN_WITH)));
  }

  private Optional<Verdict> unrun(Use test, String annotation, String framework) {
    List<TestRunner> taking =
        path.concrete(test.element().type()).stream().flatMap(this::runnersOf).distinct().toList();
    boolean mayRun =
        taking.stream()
            .anyMatch(
                runner ->
                    runner.provider() != Launcher.OTHER
                        && (annotation.equals(JUNIT_4_TEST)
                            || runner.provider() != Launcher.JUNIT_4));
    if (mayRun || taking.isEmpty()) {
      return mayRun ? Optional.empty() : misnamed(test, annotation);
    }
    String cause =
        "This %s test never runs, since %s does not use the JUnit Platform. %s"
            .formatted(framework, taking.get(0).name(), taking.get(0).remedy());
    return Optional.of(Verdict.dead(test.element(), annotation, cause).withSubject("@Test"));
  }

  /**
   * Objects to a test whose class no runner takes by its name, unless other code may start it. One
   * that is named for Failsafe is often run by hand, so it gets a note.
   */
  private Optional<Verdict> misnamed(Use test, String annotation) {
    ClassNode type = test.element().type();
    String topLevel = topLevelOf(type);
    if (!path.concrete(type).equals(List.of(type))
        || path.isOn(type, Tests.DISABLED)
        || path.isOn(test.element(), Tests.DISABLED)
        || mayBeSelected(topLevel)
        || path.references()
            .any(topLevel, other -> path.isOwn(other) && !topLevelOf(other).equals(topLevel))) {
      return Optional.empty();
    }
    return Optional.of(
        (topLevel.matches(TestRunner.INTEGRATION_TESTS)
                ? Verdict.of(
                    Verdict.Kind.DOUBT,
                    test.element(),
                    annotation,
                    "This test never runs in this build, since its class is named for Failsafe. Add maven-failsafe-plugin.")
                : Verdict.dead(
                    test.element(),
                    annotation,
                    "This test never runs, since %s takes only classes named like *Test, *Tests, *TestCase or Test*. Rename the class, or add it to the plugin's includes."
                        .formatted(runners.get(0).name())))
            .withSubject("@Test"));
  }

  /** Whether a suite or a launcher may select a class, also by its package or by a pattern. */
  private boolean mayBeSelected(String name) {
    return !path.uses(path.annotationTypes("org.junit.platform.suite.api.Select")).isEmpty()
        || path.uses("org.junit.runners.Suite$SuiteClasses").stream()
            .flatMap(suite -> suite.strings("value").stream())
            .anyMatch(each -> topLevelOf(path.type(each)).equals(name))
        || path.references()
            .any("org.junit.platform.engine.discovery.DiscoverySelectors", path::isOwn)
        || path.has(
            "org.junit.extensions.cpsuite.ClasspathSuite",
            "com.googlecode.junittoolbox.WildcardPatternSuite");
  }

  private static String topLevelOf(ClassNode type) {
    return type.name().split("\\$", 2)[0];
  }

  private Stream<TestRunner> runnersOf(ClassNode type) {
    return runners.stream().filter(runner -> topLevelOf(type).matches(runner.classes()));
  }

  /** JUnit 4's runner {@code JUnitPlatform} starts the Platform for its class. */
  private boolean runsOnPlatformRunner(ClassNode type) {
    return path.concrete(type).stream()
        .flatMap(each -> Stream.iterate(each, inner -> inner != null, ClassNode::outer).limit(16))
        .flatMap(each -> path.nearest(each, RUN_WITH).stream())
        .anyMatch(
            use ->
                use.annotation().values().get("value") instanceof ClassName runner
                    && runner.typeName().equals("org.junit.platform.runner.JUnitPlatform"));
  }

  /** A suite on that runner may select any test. */
  private boolean hasPlatformSuite() {
    return path.uses(path.annotationTypes("org.junit.platform.suite.api.Select")).stream()
        .anyMatch(use -> runsOnPlatformRunner(use.element().type()));
  }
}
