package dev.postil.check.rules.tests;

import dev.postil.check.lookups.KotlinProperty;
import dev.postil.check.lookups.Lookups;
import dev.postil.check.lookups.Mentions;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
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
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

@RuleInfo(
    id = "misplaced-in-test",
    summary = "A test's annotation stands where its framework does not look")
final class MisplacedInTest implements Rule<Application> {
  private static final String API = "org.junit.jupiter.api.";
  private static final String TEST = "org.junit.Test";
  private static final List<String> OF_METHODS =
      Names.in("org.junit.", "Test", "Before", "After", "Rule", "Ignore");
  private static final List<String> OF_CLASSES =
      Names.in("org.junit.", "BeforeClass", "AfterClass", "ClassRule");

  /** The names by which JUnit 3 finds what these annotations mark. */
  private static final Map<String, String> JUNIT_3_NAMES =
      Map.of(TEST, "test", "org.junit.Before", "setUp", "org.junit.After", "tearDown");

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    List<Verdict> found = new ArrayList<>();
    // Without an engine, test-never-runs reports JUnit 4's tests.
    if (Tests.of(app).hasEngine(Family.JUNIT_4)) {
      path.uses(Names.join(OF_METHODS, OF_CLASSES))
          .forEach(use -> inJUnit4(use, app).map(use::dead).ifPresent(found::add));
    }
    for (Use use : path.uses(Names.join(Phase.BEFORE_ALL.fixtures(), Phase.AFTER_ALL.fixtures()))) {
      if (isOnlyInCompanion(use, app)) {
        found.add(
            use.dead(
                "This method is never called, since the framework does not look into a companion object. Add @JvmStatic."));
      }
    }
    for (Use use : path.uses(path.annotationTypes(API + "condition."))) {
      List<TestRun> runs = Tests.of(app).runs(use.owner(), Family.JUPITER);
      if (use.member() == null
          && !runs.isEmpty()
          && runs.stream()
              .noneMatch(
                  run -> Tests.of(app).reaches(use, run) || path.isOn(run.type(), use.type()))) {
        found.add(
            use.dead(
                "The tests always run, since a subclass does not inherit a condition. Put it on each subclass."));
      }
    }
    for (Use use : path.uses("org.junit.jupiter.params.provider.ArgumentsSource")) {
      if (use.element() instanceof MemberNode method
          && !path.isOn(method, API + "TestTemplate")
          && isOnlyJupiters(method)) {
        found.add(use.dead("No test runs with these arguments. Use @ParameterizedTest."));
      }
    }
    for (Use use : path.uses(API + "Order")) {
      if (isUnordered(use, app)) {
        found.add(
            use.doubt(
                "The tests do not run in this order, unless the build sets an orderer. Add @TestMethodOrder(OrderAnnotation.class) to the class."));
      }
    }
    for (Use use : path.uses(Family.TESTNG.tests())) {
      if (use.element() instanceof MemberNode method && !method.typeName().equals("void")) {
        found.add(
            use.doubt(
                "TestNG passes over a test that returns a value, unless the suite sets allow-return-values. Make it void; in Kotlin, return Unit."));
      }
    }
    found.stream()
        .filter(each -> !Lookups.of(app).isNamed(each.annotation()))
        .forEach(verdicts::add);
  }

  /** Why no JUnit 4 runner reads an annotation on a member, if none does. */
  private static Optional<String> inJUnit4(Use use, Application app) {
    List<TestRun> runs = Tests.of(app).runs(use.owner(), Family.JUNIT_4);
    if (!(use.element() instanceof MemberNode member)
        || runs.isEmpty()
        || member.stored().stream().anyMatch(each -> each.type().startsWith(API))
        || (!use.type().equals(TEST) && !app.code().callers(member).isEmpty())) {
      return Optional.empty();
    }
    List<Optional<String>> causes =
        runs.stream().map(run -> obstacle(use, member, run.type(), app.classPath())).toList();
    return causes.contains(Optional.empty()) ? Optional.empty() : causes.get(0);
  }

  private static Optional<String> obstacle(
      Use use, MemberNode member, ClassNode type, ClassPath path) {
    String runner = Tests.runnerOf(type, path);
    if (Tests.SUITES.contains(runner)) {
      return Optional.of(
              "This is never run, since the class's runner only runs other classes. Move it into one of those.")
          .filter(each -> !OF_CLASSES.contains(use.type()));
    }
    if (Tests.hasForeignRunner(type, path)) {
      return Optional.empty();
    }
    if (runner.isEmpty() && Tests.isJUnit3(type)) {
      String name = JUNIT_3_NAMES.get(use.type());
      boolean adapts = Types.methods(type).stream().anyMatch(each -> each.name().equals("suite"));
      return Optional.of(
              "JUnit 4's annotation is ignored, since a class that extends TestCase is run as JUnit 3, which finds methods by name. Stop extending TestCase, or add @RunWith(JUnit4.class).")
          .filter(each -> !adapts && (name == null || !member.name().startsWith(name)));
    }
    if (use.owner().is(Modifier.INTERFACE) && Types.methods(type).contains(member)) {
      return Optional.of(
          "This is never run, since JUnit 4 does not look into interfaces. Move it to a class.");
    }
    // Other launchers fail on such a class. The runner of an outer class may run an inner one.
    boolean isPassedOver =
        use.type().equals(TEST)
            && path.has(Family.JUNIT_4.engine())
            && (!type.is(Modifier.PUBLIC) || type.outer() != null)
            && !path.references()
                .any(
                    type.name(),
                    each ->
                        !Types.around(type).equals(Optional.of(each))
                            && !Types.around(each).equals(Optional.of(type)))
            && Stream.iterate(
                    Types.around(type), Optional::isPresent, each -> Types.around(each.get()))
                .limit(16)
                .noneMatch(each -> Tests.hasForeignRunner(each.get(), path));
    return Optional.of(
            "This test never runs, since the Vintage engine passes over a class that is inner or not public. Make the class public, and static if it is nested.")
        .filter(each -> isPassedOver);
  }

  /** Whether a method of a Kotlin test's companion lacks the static copy in the test's class. */
  private static boolean isOnlyInCompanion(Use use, Application app) {
    return use.element() instanceof MemberNode method
        && !method.is(Modifier.STATIC)
        && Tests.of(app).runs(use.owner()).isEmpty()
        && KotlinProperty.isCompanion(use.owner())
        && Types.around(use.owner())
            .filter(test -> Types.member(test, method.name(), method.descriptor()).isEmpty())
            .isPresent()
        && app.code().callers(method).isEmpty();
  }

  /** Whether nothing else may make a method a test. */
  private static boolean isOnlyJupiters(MemberNode method) {
    return !method.is(Modifier.ABSTRACT)
        && method.stored().stream()
            .filter(StoredAnnotation::isVisible)
            .allMatch(each -> Family.of(each.type()).equals(Optional.of(Family.JUPITER)));
  }

  private static boolean isUnordered(Use use, Application app) {
    List<TestRun> runs = Tests.of(app).runs(use.owner(), Family.JUPITER);
    return use.element() instanceof MemberNode test
        && runs.stream().anyMatch(run -> run.tests().contains(test))
        && runs.stream()
            .flatMap(run -> run.classes().stream())
            .noneMatch(each -> app.classPath().isOn(each, API + "TestMethodOrder"))
        && !Mentions.of(app).inResources("junit.jupiter.testmethod.order.default");
  }
}
