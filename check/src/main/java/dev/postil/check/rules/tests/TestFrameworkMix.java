package dev.postil.check.rules.tests;

import dev.postil.check.lookups.Lookups;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Use;
import dev.postil.check.tests.Extensions;
import dev.postil.check.tests.Family;
import dev.postil.check.tests.Phase;
import dev.postil.check.tests.TestRun;
import dev.postil.check.tests.Tests;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.store.StoredAnnotation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

@RuleInfo(
    id = "test-framework-mix",
    summary = "An annotation of one test framework is on a test of another",
    needsWholePath = false)
final class TestFrameworkMix implements Rule<Application> {
  private static final String API = "org.junit.jupiter.api.";
  private static final String NG = "org.testng.annotations.";

  /** The annotations with one purpose. The first of each framework is the one to recommend. */
  private record Role(String effect, List<String> annotations) {
    Role(String effect, String... annotations) {
      this(effect, List.of(annotations));
    }
  }

  private static final String NOT_CALLED = "the method is never called";
  private static final Role SKIP =
      new Role("the test runs", API + "Disabled", "org.junit.Ignore", NG + "Ignore");
  private static final Role EXTEND =
      new Role(
          "what it names is not applied",
          Extensions.EXTEND_WITH,
          Extensions.RUN_WITH,
          NG + "Listeners");

  private static final List<Role> ROLES =
      List.of(
          new Role(NOT_CALLED, Phase.BEFORE_EACH.fixtures()),
          new Role(NOT_CALLED, Phase.AFTER_EACH.fixtures()),
          new Role(NOT_CALLED, Phase.BEFORE_ALL.fixtures()),
          new Role(NOT_CALLED, Phase.AFTER_ALL.fixtures()),
          SKIP,
          EXTEND,
          new Role(
              "it is never applied",
              API + "extension.RegisterExtension",
              "org.junit.Rule",
              "org.junit.ClassRule"),
          new Role("the field stays null", API + "io.TempDir"),
          new Role("the test has no time limit", API + "Timeout"),
          new Role(
              "the tests run in another order",
              API + "TestMethodOrder",
              "org.junit.FixMethodOrder"),
          new Role("no filter sees it", API + "Tag", "org.junit.experimental.categories.Category"));

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    List<Role> roles = new ArrayList<>(ROLES);
    path.annotationTypes(API + "condition.")
        .forEach(each -> roles.add(new Role("the test always runs", each)));
    // TestNG calls these in any class of a suite, if there is one.
    if (path.uses(Family.TESTNG.tests()).isEmpty()) {
      roles.add(
          new Role(
              NOT_CALLED,
              API + "BeforeAll",
              "org.junit.BeforeClass",
              NG + "BeforeTest",
              NG + "BeforeSuite"));
      roles.add(
          new Role(
              NOT_CALLED,
              API + "AfterAll",
              "org.junit.AfterClass",
              NG + "AfterTest",
              NG + "AfterSuite"));
    }
    Set<String> judged = new HashSet<>();
    for (Role role : roles) {
      for (Use use : path.uses(role.annotations().stream().filter(judged::add).toList())) {
        // Spring Boot's test annotations carry @ExtendWith, and serve every framework.
        if (role.equals(EXTEND) && !path.isWrittenOn(use.element(), role.annotations())) {
          continue;
        }
        Family written = Family.of(use.type()).orElseThrow();
        List<TestRun> runs = runsUnder(use, app);
        if (!runs.isEmpty()
            && runs.stream().noneMatch(run -> run.family() == written)
            && !isLeftToReleasedRule(use, runs, path)
            && !worksAnyway(use, role, runs, app)) {
          verdicts.add(use.dead(cause(use, written, role, runs.get(0).family())));
        }
      }
    }
  }

  /**
   * The runs that an annotation is meant for: those of the test that it stands on, or else all of
   * its class.
   */
  private static List<TestRun> runsUnder(Use use, Application app) {
    List<TestRun> all = Tests.of(app).runs(use.owner());
    MemberNode member = use.member();
    List<TestRun> ofMember =
        all.stream().filter(run -> member != null && run.tests().contains(member)).toList();
    return ofMember.isEmpty() ? all : ofMember;
  }

  /**
   * Whether another rule reports this. {@code test-never-runs} reports JUnit 4's annotations on
   * Jupiter's tests, unless the class has a runner.
   */
  private static boolean isLeftToReleasedRule(Use use, List<TestRun> runs, ClassPath path) {
    boolean hasRunner =
        path.has(Family.JUNIT_4.engine())
            && !(use.type().equals("org.junit.Ignore") && use.member() != null)
            && runs.stream()
                .anyMatch(run -> path.nearest(run.type(), Extensions.RUN_WITH).isPresent());
    return use.type().matches("org\\.junit\\.((Before|After)(Class)?|(Class)?Rule|Ignore)")
        && runs.stream().anyMatch(run -> run.family() == Family.JUPITER)
        && !hasRunner;
  }

  private static boolean worksAnyway(Use use, Role role, List<TestRun> runs, Application app) {
    ClassPath path = app.classPath();
    List<String> twins =
        runs.stream().flatMap(run -> twins(role, run.family())).distinct().toList();
    if (Lookups.of(app).isNamed(use.type())
        || runs.stream().anyMatch(run -> Tests.hasForeignRunner(run.type(), path))) {
      return true;
    }
    if (role.equals(EXTEND)) {
      return use.type().startsWith(NG)
          || use.strings("value").stream()
              .allMatch(each -> isReplaced(path.type(each), use, runs, app));
    }
    if (path.isOn(use.element(), twins) || isMigrated(runs, app)) {
      return true;
    }
    if (role.equals(SKIP)) {
      return path.on(use.element(), NG + "Test").stream().anyMatch(test -> !test.flag("enabled"))
          || (use.member() != null && path.isOn(use.owner(), twins));
    }
    if (!(use.element() instanceof MemberNode member)) {
      return use.member() != null;
    }
    if (!member.isExecutable()) {
      // Another annotation may hand it on, as Testcontainers' @Container does.
      return member.stored().stream().filter(StoredAnnotation::isVisible).count() > 1;
    }
    return role.effect().equals(NOT_CALLED)
        && (!app.code().callers(member).isEmpty()
            || path.nearest(member, twins).isPresent()
            || runs.stream()
                .anyMatch(run -> Tests.isJUnit3(run.type()) || run.tests().contains(member)));
  }

  private static boolean isMigrated(List<TestRun> runs, Application app) {
    return runs.stream()
        .flatMap(run -> Extensions.of(app).registered(run).stream())
        .anyMatch(each -> each.name().startsWith("org.junit.jupiter.migrationsupport."));
  }

  /** Whether the tests get what an extension or runner would give them in another way. */
  private static boolean isReplaced(
      ClassNode extension, Use use, List<TestRun> runs, Application app) {
    Extensions extensions = Extensions.of(app);
    if (Extensions.isSpring(extension)) {
      return runs.stream().anyMatch(run -> !extensions.startsSpring(run).isNo());
    }
    if (Extensions.isMockito(extension)) {
      return runs.stream().anyMatch(run -> !extensions.opensMocks(run, use.owner()).isNo());
    }
    return extension.name().matches("org\\.junit\\.runners\\.(Block)?JUnit4(ClassRunner)?")
        || runs.stream()
            .anyMatch(
                run ->
                    app.classPath()
                        .isWrittenOn(use.element(), twins(EXTEND, run.family()).toList()));
  }

  private static Stream<String> twins(Role role, Family family) {
    return role.annotations().stream().filter(each -> Family.of(each).orElseThrow() == family);
  }

  private static String cause(Use use, Family written, Role role, Family runner) {
    return "%s's %s is ignored, so %s. %s runs these tests, and reads only its own annotations. %s"
        .formatted(
            written,
            use.name(),
            role.effect(),
            runner,
            twins(role, runner)
                .findFirst()
                .map(twin -> "Use @" + twin + ", or " + written + "'s @Test.")
                .orElse("Use " + written + "'s @Test."));
  }
}
