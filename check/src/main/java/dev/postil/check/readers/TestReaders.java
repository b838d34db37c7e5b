package dev.postil.check.readers;

import dev.postil.check.beans.Beans;
import dev.postil.check.beans.Injection;
import dev.postil.check.model.Application;
import dev.postil.check.model.Library;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.check.tests.Extensions;
import dev.postil.check.tests.Family;
import dev.postil.check.tests.Mocks;
import dev.postil.check.tests.Phase;
import dev.postil.check.tests.TestRun;
import dev.postil.check.tests.Tests;
import dev.postil.index.IndexedElement;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.check.framework.KnownFrameworks;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.ParameterNode;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The readers of the annotations in tests. */
final class TestReaders {
  private static final String API = "org.junit.jupiter.api.";
  private static final String S = "org.springframework.";
  private static final String NG = "org.testng.annotations.";

  private static final Library JUPITER = new Library("Jupiter", Family.JUPITER.engine());
  private static final Library JUNIT_4 = new Library("JUnit", "org.junit.runner.JUnitCore");
  private static final Library TESTNG = new Library("TestNG", "org.testng.TestNG");
  private static final Library MOCKITO = new Library("Mockito", "org.mockito.Mockito");
  private static final Library SPRING =
      new Library("Spring Test", S + "test.context.TestContextManager");

  static final List<Reader> ROWS =
      List.of(
          Reader.composing(
              JUPITER,
              Names.join(
                  Phase.fixturesOf(Family.JUPITER),
                  Names.in(API, "extension.*", "io.TempDir", "AutoClose")),
              (use, app) -> serves(use, Family.JUPITER, app)),
          Reader.composing(
              JUPITER,
              Names.in(
                  API,
                  "Test",
                  "TestTemplate",
                  "TestFactory",
                  "RepeatedTest",
                  "Nested",
                  "Disabled",
                  "DisplayName*",
                  "Tag",
                  "Timeout",
                  "TestInstance",
                  "TestMethodOrder",
                  "TestClassOrder",
                  "condition.*"),
              (use, app) -> onTest(use, Family.JUPITER, app)),
          Reader.composing(
              JUPITER,
              List.of(Extensions.EXTEND_WITH, API + "extension.RegisterExtension"),
              TestReaders::extension),
          Reader.composing(JUPITER, List.of(API + "Order"), TestReaders::order),
          Reader.composing(
              JUPITER, List.of("org.junit.jupiter.params.*"), TestReaders::parameterized),
          Reader.direct(
              JUNIT_4,
              Names.join(
                  Phase.fixturesOf(Family.JUNIT_4), Names.in("org.junit.", "Rule", "ClassRule")),
              (use, app) -> serves(use, Family.JUNIT_4, app)),
          Reader.direct(
              JUNIT_4,
              Names.in("org.junit.", "Test", "Ignore", "FixMethodOrder", "runner.RunWith"),
              (use, app) -> onTest(use, Family.JUNIT_4, app)),
          Reader.direct(
              JUNIT_4, List.of("org.junit.runners.Parameterized$*"), TestReaders::parameters),
          Reader.direct(
              TESTNG,
              Names.join(
                  Phase.fixturesOf(Family.TESTNG),
                  Names.in(
                      NG, "BeforeTest", "AfterTest", "BeforeSuite", "AfterSuite", "Listeners")),
              (use, app) -> serves(use, Family.TESTNG, app)),
          Reader.direct(
              TESTNG,
              Names.in(NG, "Test", "Ignore"),
              (use, app) -> onTest(use, Family.TESTNG, app)),
          Reader.direct(TESTNG, List.of(NG + "DataProvider"), TestReaders::dataProvider),
          Reader.direct(MOCKITO, Mocks.ALL, TestReaders::mocks),
          Reader.composing(
              SPRING,
              Names.join(
                  Injection.OF_SPRING,
                  Names.in(
                      S,
                      "beans.factory.annotation.Qualifier",
                      "test.context.*",
                      "test.annotation.DirtiesContext",
                      "security.test.context.support.*",
                      "context.annotation.Import")),
              TestReaders::inSpring),
          Reader.composing(
              SPRING, List.of(KnownFrameworks.COMPONENT, Beans.BEAN), TestReaders::configuration),
          Reader.composing(
              SPRING,
              Names.standard(
                  "inject.Inject", "annotation.Resource", "persistence.PersistenceContext"),
              TestReaders::standard),
          Reader.composing(
              SPRING,
              Names.in(
                  S + "boot.",
                  "test.context.SpringBootTest",
                  "test.mock.mockito.*",
                  "test.autoconfigure.*",
                  "test.context.filter.annotation.*",
                  "test.context.PropertyMapping",
                  "autoconfigure.ImportAutoConfiguration"),
              TestReaders::inBoot),
          Reader.composing(
              SPRING,
              Names.in(
                  S,
                  "transaction.annotation.Transactional",
                  "test.annotation.Rollback",
                  "test.context.transaction.*"),
              TestReaders::transaction));

  private TestReaders() {}

  /** The best answer among the runs that an engine on the path makes. */
  private static Answer inRuns(Use use, Application app, Function<TestRun, Answer> reach) {
    if (use.element() instanceof ParameterNode parameter
        && parameter.parent().kind() == IndexedElement.Kind.METHOD
        && parameter.parent().stored().isEmpty()) {
      return Answer.no("no framework calls " + Names.of(parameter));
    }
    return Answer.best(
        Tests.of(app).runs(use.owner()).stream().map(run -> isRun(run, app).and(reach.apply(run))),
        Answer.no(Names.of(use.owner()) + " is no part of a test on the path"));
  }

  private static Answer isRun(TestRun run, Application app) {
    ClassPath path = app.classPath();

    if (run.family() == Family.JUNIT_4
        && Tests.isJUnit3(run.type())
        && path.nearest(run.type(), Extensions.RUN_WITH).isEmpty()) {
      return Answer.unknown(
          Names.of(run.type()) + " is a JUnit 3 test, whose methods are found by name");
    }
    if (run.family() != Family.JUPITER && run.type().outer() != null) {
      return Answer.unknown(
          Names.of(run.type()) + " is an inner class, which only some runners make");
    }
    return Tests.of(app).hasEngine(run.family())
        ? Answer.YES
        : Answer.unknown(
            "the path has no engine for " + run.family() + ", though a build may add one");
  }

  private static Answer serves(Use use, Family family, Application app) {

    return inRuns(
        use,
        app,
        run ->
            run.family() == family
                ? Answer.require(
                        Tests.of(app).reaches(use, run),
                        Names.of(run.type()) + " does not inherit it")
                    .and(Answer.yes("runs the tests of " + Names.of(run.type())))
                : Answer.no(Names.of(run.type()) + " has no test of " + family));
  }

  /**
   * Whether an engine reads an annotation in a test. On a method or field, only a test's annotation
   * is read.
   */
  private static Answer onTest(Use use, Family family, Application app) {
    MemberNode member = use.member();
    return Answer.require(
            member == null || Tests.of(app).isTest(member, family),
            Names.of(use.element()) + " is no test of " + family)
        .and(serves(use, family, app));
  }

  private static Answer extension(Use use, Application app) {
    if (use.element() instanceof MemberNode member) {
      if (member.isExecutable()) {
        return onTest(use, Family.JUPITER, app);
      }
      if (!member.is(Modifier.STATIC)
          && Types.isA(
              Types.typeOf(member),
              Names.in(API, "extension.BeforeAllCallback", "extension.AfterAllCallback"))) {
        return Answer.unknown(
            "Jupiter may not call the class's callbacks of an extension that is not static");
      }
    }
    return serves(use, Family.JUPITER, app);
  }

  private static Answer order(Use use, Application app) {
    boolean isOrdered =
        Tests.of(app).runs(use.owner()).stream()
            .flatMap(run -> run.classes().stream())
            .flatMap(
                type ->
                    app
                        .classPath()
                        .on(
                            type,
                            API + (use.member() == null ? "TestClassOrder" : "TestMethodOrder"))
                        .stream())
            .anyMatch(each -> each.string("value").endsWith("$OrderAnnotation"));
    return isOrdered
        ? onTest(use, Family.JUPITER, app)
        : Answer.unknown("no annotation of the class orders its tests by @Order");
  }

  private static Answer parameterized(Use use, Application app) {
    ElementNode test = Objects.requireNonNullElse(use.member(), use.owner());
    return app.classPath()
            .isOn(
                test,
                "org.junit.jupiter.params.ParameterizedTest",
                "org.junit.jupiter.params.ParameterizedClass")
        ? serves(use, Family.JUPITER, app)
        : Answer.unknown(Names.of(test) + " is no parameterized test");
  }

  private static Answer parameters(Use use, Application app) {
    return inRuns(
        use,
        app,
        run ->
            Extensions.of(app).registered(run).stream()
                    .anyMatch(each -> Types.isA(each, "org.junit.runners.Parameterized"))
                ? Answer.yes("runs " + Names.of(run.type()) + " with Parameterized")
                : Answer.no(Names.of(run.type()) + " is not run with Parameterized"));
  }

  private static Answer dataProvider(Use use, Application app) {
    String name =
        use.isSet("name") ? use.string("name") : Objects.requireNonNull(use.member()).name();
    return Tests.of(app).runs(use.owner(), Family.TESTNG).stream()
            .flatMap(run -> run.tests().stream())
            .flatMap(test -> app.classPath().on(test, Family.TESTNG.tests()).stream())
            .anyMatch(
                test ->
                    test.string("dataProvider").equals(name) && !test.isSet("dataProviderClass"))
        ? serves(use, Family.TESTNG, app)
        : Answer.unknown("no test of its class names this provider");
  }

  private static Answer mocks(Use use, Application app) {
    if (use.type().equals(Mocks.INJECT_MOCKS)
        && Tests.of(app).runs(use.owner()).stream()
            .flatMap(run -> run.around(use.owner()).type().selfAndSupertypes().stream())
            .noneMatch(each -> each.uses(Set.of(Mocks.MOCK, Mocks.SPY)))) {
      return Answer.unknown("its class has no @Mock or @Spy to inject");
    }
    return inRuns(
        use,
        app,
        run ->
            use.element() instanceof ParameterNode
                    && (run.family() != Family.JUPITER
                        || Extensions.of(app).registered(run).stream()
                            .noneMatch(Extensions::isMockito))
                ? Answer.no("only MockitoExtension mocks parameters")
                : Extensions.of(app).opensMocks(run, use.owner()));
  }

  private static Answer inSpring(Use use, Application app) {
    Extensions extensions = Extensions.of(app);
    return inRuns(
        use,
        app,
        run ->
            use.member() != null && extensions.choosesListeners(run)
                ? Answer.unknown(Names.of(run.type()) + " chooses its own listeners")
                : extensions.startsSpring(run.around(use.owner())));
  }

  /** A configuration that a test imports or names, or that is nested in a test that names none. */
  private static Answer configuration(Use use, Application app) {
    ClassPath path = app.classPath();
    ClassNode type = use.owner();
    String conditional = S + "context.annotation.Conditional";
    if (!Beans.of(app).isAmongTests(type)
        || path.isOn(type, conditional)
        || path.isOn(use.element(), conditional)) {
      return Answer.no("no test is known to load " + Names.of(type));
    }
    List<String> naming =
        List.of(S + "test.context.ContextConfiguration", S + "boot.test.context.SpringBootTest");
    Stream<Use> named =
        path.uses(Names.join(naming, List.of(S + "context.annotation.Import"))).stream()
            .filter(each -> each.strings("value", "classes").contains(type.name()));
    Stream<Use> around =
        Types.around(type)
            .filter(
                each ->
                    type.outer() == null && path.isOn(type, S + "context.annotation.Configuration"))
            .stream()
            .filter(
                test ->
                    path.hierarchy(test).stream()
                        .flatMap(each -> path.on(each, naming).stream())
                        .allMatch(each -> each.strings("classes", "locations").isEmpty()))
            .map(test -> new Use(test, use.annotation()));
    return Answer.best(
            Stream.concat(named, around).map(each -> inSpring(each, app)),
            Answer.no("no test is known to load " + Names.of(type)))
        .ifYes(reason -> reason + ", and loads " + Names.of(type) + " for it");
  }

  /**
   * Whether Spring's test support reads a standard annotation. Each version of Spring names the
   * annotations that it reads.
   */
  private static Answer standard(Use use, Application app) {
    return inSpring(use, app)
        .and(
            Answer.require(
                app.classPath()
                    .references()
                    .any(
                        use.type(),
                        type -> type.name().startsWith(S) && type.name().endsWith("PostProcessor")),
                "this version of Spring does not read " + use.type()));
  }

  private static Answer inBoot(Use use, Application app) {
    return inRuns(
        use,
        app,
        run ->
            use.type().contains(".mock.")
                    || run.classes().stream()
                        .anyMatch(
                            each -> app.classPath().isOn(each, S + "test.context.BootstrapWith"))
                ? Extensions.of(app).startsSpring(run)
                : Answer.unknown(Names.of(run.type()) + " is no Spring Boot test"));
  }

  private static Answer transaction(Use use, Application app) {
    ClassPath path = app.classPath();
    String transactional = S + "transaction.annotation.Transactional";
    MemberNode member = use.member();
    boolean isCallback = use.type().startsWith(S + "test.context.transaction.");
    return inRuns(
        use,
        app,
        run -> {
          List<MemberNode> tests =
              run.tests().stream()
                  .filter(each -> member == null || isCallback || each.equals(member))
                  .toList();
          boolean hasTransaction =
              !tests.isEmpty()
                  && (run.classes().stream().anyMatch(each -> path.isOn(each, transactional))
                      || tests.stream().anyMatch(each -> path.isOn(each, transactional)));
          return Answer.require(
                  hasTransaction,
                  "Spring starts a test's transaction only for a test with @Transactional")
              .and(Extensions.of(app).startsSpring(run));
        });
  }
}
