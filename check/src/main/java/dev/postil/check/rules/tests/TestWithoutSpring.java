package dev.postil.check.rules.tests;

import dev.postil.check.beans.Beans;
import dev.postil.check.injection.InjectionPoints;
import dev.postil.check.lookups.Lookups;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Use;
import dev.postil.check.tests.Extensions;
import dev.postil.check.tests.Family;
import dev.postil.check.tests.Mocks;
import dev.postil.check.tests.TestRun;
import dev.postil.check.tests.Tests;
import dev.postil.index.IndexedElement;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.check.framework.KnownFrameworks;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Set;

@RuleInfo(id = "test-without-spring", summary = "A test uses Spring, and nothing starts it")
final class TestWithoutSpring implements Rule<Application> {
  private static final String S = "org.springframework.";
  private static final List<String> OVERRIDES =
      Names.in(
          S + "test.context.bean.override.",
          "mockito.MockitoBean",
          "mockito.MockitoSpyBean",
          "convention.TestBean");

  private static final List<String> OF_TESTS =
      Names.join(
          OVERRIDES,
          Names.in(S + "boot.test.mock.mockito.", "MockBean", "SpyBean"),
          Names.in(
              S + "test.context.",
              "BootstrapWith",
              "ContextConfiguration",
              "ActiveProfiles",
              "TestPropertySource",
              "DynamicPropertySource",
              "jdbc.Sql"),
          List.of(
              S + "test.annotation.DirtiesContext",
              S + "transaction.annotation.Transactional",
              S + "security.test.context.support.WithSecurityContext"));

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    if (!path.has(S + "beans.factory.annotation.Autowired")) {
      return;
    }
    for (Use use : path.uses(Names.join(OF_TESTS, InjectionPoints.ANNOTATIONS))) {
      List<TestRun> runs = path.isTest(use.owner()) ? Tests.of(app).runs(use.owner()) : List.of();
      if (runs.isEmpty()) {
        if (OVERRIDES.contains(use.type())
            && isConfiguration(use.owner(), path)
            && !mayBeTest(use.owner(), path)) {
          verdicts.add(
              use.dead(
                  "No bean is replaced, since Spring looks for %s only in a test class and what that extends. Move it there."
                      .formatted(use.name())));
        }
      } else if (OF_TESTS.contains(use.type()) || staysEmpty(use, app)) {
        judge(use, runs, app, verdicts);
      }
    }
  }

  private static void judge(Use use, List<TestRun> runs, Application app, List<Verdict> verdicts) {
    List<TestRun> without =
        runs.stream()
            .filter(
                run ->
                    Extensions.of(app)
                        .startsSpring(OF_TESTS.contains(use.type()) ? run : run.around(use.owner()))
                        .isNo())
            .toList();
    if (without.size() == runs.size()) {
      verdicts.add(use.dead(cause(runs.get(0).family())));
    } else if (use.element() instanceof MemberNode field && !field.isExecutable()) {
      // Other tests have Spring, so it matters only to one that uses the field.
      without.stream()
          .filter(run -> run.reads(field, app.code()))
          .forEach(
              run ->
                  verdicts.add(
                      use.dead(cause(run.family()))
                          .at(run.type().equals(use.owner()) ? field : run.type())
                          .withDetail(Names.of(field))));
    }
  }

  private static boolean isConfiguration(ClassNode type, ClassPath path) {
    return path.isOn(type, KnownFrameworks.COMPONENT);
  }

  /** Whether a class asks for a test's context, as Cucumber's glue does that has no tests. */
  private static boolean mayBeTest(ClassNode type, ClassPath path) {
    return path.concrete(type).stream()
        .anyMatch(
            each ->
                path.nearest(
                        each,
                        Names.in(S + "test.context.", "BootstrapWith", "ContextConfiguration"))
                    .isPresent());
  }

  /**
   * Whether an injection point is left empty in silence. A parameter that nothing resolves fails
   * the test, and a static field has a rule of its own.
   */
  private static boolean staysEmpty(Use use, Application app) {
    ClassPath path = app.classPath();
    return use.element() instanceof MemberNode member
        && member.kind() != IndexedElement.Kind.CONSTRUCTOR
        && !member.is(Modifier.STATIC)
        && !isConfiguration(use.owner(), path)
        && !use.owner().uses(Set.of(Beans.BEAN))
        && !path.isOn(member, Mocks.ALL)
        && !Lookups.of(app).isNamed(use.type())
        && (member.isExecutable()
            ? app.code().callers(member).isEmpty()
            : !InjectionPoints.of(app).isWrittenByCode(member));
  }

  private static String cause(Family family) {
    return "Nothing starts Spring for this %s test, so nothing is injected and Spring's test annotations are not read. %s"
        .formatted(
            family,
            switch (family) {
              case JUPITER -> "Add @SpringBootTest or @SpringJUnitConfig to the class.";
              case JUNIT_4 ->
                  "Add @RunWith(SpringRunner.class) to the class, or use Jupiter's @Test.";
              case TESTNG -> "Extend AbstractTestNGSpringContextTests.";
            });
  }
}
