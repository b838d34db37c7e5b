package dev.postil.check.tests;

import dev.postil.check.code.Flow;
import dev.postil.check.code.Instruction;
import dev.postil.check.code.Origin;
import dev.postil.check.code.Value;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.IndexedElement;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.store.StoredAnnotation;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What prepares a test's object: extensions, runners, rules, listeners and its own code. */
public final class Extensions {
  public static final String EXTEND_WITH = "org.junit.jupiter.api.extension.ExtendWith";
  public static final String RUN_WITH = "org.junit.runner.RunWith";
  private static final String SPRING = "org.springframework.test.context.";

  private static final List<String> OF_MOCKITO =
      Names.in(
          "org.mockito.",
          "junit.jupiter.MockitoExtension",
          "junit.MockitoJUnitRunner",
          "runners.MockitoJUnitRunner",
          "junit.MockitoRule",
          "junit.MockitoTestRule");

  private static final List<String> OF_SPRING =
      Names.in(
          SPRING,
          "junit.jupiter.SpringExtension",
          "junit4.SpringJUnit4ClassRunner",
          "junit4.rules.SpringMethodRule");

  /** The packages whose extensions fill no field that they do not own, but for those above. */
  private static final List<String> KNOWN =
      List.of(
          "java.",
          "kotlin.",
          "junit.",
          "org.junit.",
          "org.testng.",
          "org.assertj.",
          "org.hamcrest.",
          "org.slf4j.",
          "org.testcontainers.",
          "org.mockito.junit.",
          "org.springframework.boot.test.system.",
          "org.springframework.restdocs.",
          SPRING + "junit");

  private static final Set<String> OPENERS = Set.of("openMocks", "initMocks");

  /**
   * Something that opens a test's mocks.
   *
   * @param phase the first in which it may do so
   * @param call null unless the test's own code does it
   */
  public record Opener(String name, Phase phase, @Nullable Instruction call) {}

  private final Application app;
  private final ClassPath path;
  private final Map<TestRun, List<ClassNode>> registered = new HashMap<>();
  private final Map<ClassNode, Optional<String>> takers = new HashMap<>();

  private Extensions(Application app) {
    this.app = app;
    this.path = app.classPath();
  }

  public static Extensions of(Application app) {
    return app.model(Extensions.class, Extensions::new);
  }

  public static boolean isMockito(ClassNode extension) {
    return Types.isA(extension, OF_MOCKITO);
  }

  public static boolean isSpring(ClassNode extension) {
    return Types.isA(extension, OF_SPRING);
  }

  /** Whether Spring's test framework prepares the tests of a run. */
  public Answer startsSpring(TestRun run) {
    return Stream.concat(
            registered(run).stream().filter(Extensions::isSpring),
            run.classes().stream()
                .filter(
                    each -> each.name().equals(SPRING + "testng.AbstractTestNGSpringContextTests"))
                .filter(each -> run.family() == Family.TESTNG))
        .findFirst()
        .map(each -> Answer.yes("runs " + Names.of(run.type()) + " by " + Names.of(each)))
        .orElseGet(() -> unlessUnknown(run, "nothing starts Spring for "));
  }

  /** Whether Mockito fills the fields that a class declares, for the tests of a run. */
  public Answer opensMocks(TestRun run, ClassNode declarer) {
    List<Opener> openers = openers(run, declarer);
    if (!openers.isEmpty()) {
      return Answer.yes(
          "opens the mocks of " + Names.of(run.type()) + " by " + openers.get(0).name());
    }
    return startsSpring(run).isYes()
            && path.nearest(run.type(), SPRING + "TestExecutionListeners").isPresent()
        ? Answer.unknown(Names.of(run.type()) + " chooses its own listeners")
        : unlessUnknown(run, "nothing opens the mocks of ");
  }

  /** Whether a test replaces the listeners by which Spring injects it and reads its annotations. */
  public boolean choosesListeners(TestRun run) {
    return path.nearest(run.type(), SPRING + "TestExecutionListeners")
        .filter(use -> !use.string("mergeMode").equals("MERGE_WITH_DEFAULTS"))
        .filter(use -> use.isSet("value") || use.isSet("listeners"))
        .isPresent();
  }

  /** Each thing that opens those mocks. */
  public List<Opener> openers(TestRun run, ClassNode declarer) {
    List<Opener> found = new ArrayList<>();
    registered(run).stream()
        .filter(Extensions::isMockito)
        .forEach(each -> found.add(new Opener(Names.of(each), Phase.EXTENSIONS, null)));
    // Boot 4 no longer has this listener.
    if (path.has("org.springframework.boot.test.mock.mockito.MockitoTestExecutionListener")
        && startsSpring(run).isYes()
        && !choosesListeners(run)) {
      found.add(new Opener("Spring Boot's listener", Phase.CONSTRUCTOR, null));
    }
    for (ClassNode type : run.classes()) {
      for (Instruction call : path.isOwn(type) ? opening(type) : List.<Instruction>of()) {
        Phase phase = phaseOf(call.element(), run.family());
        if (phase.compareTo(Phase.AFTER_EACH) < 0
            && mayBeGiven(call, run, declarer)
            && mayRun(call.element(), run)) {
          found.add(new Opener(Names.of(call.element()), phase, call));
        }
      }
    }
    return found;
  }

  /** The first phase in which a method may run. Own code may call it in any. */
  private Phase phaseOf(ElementNode element, Family family) {
    return Phase.of(element, family, path)
        .filter(
            each -> element instanceof MemberNode method && app.code().callers(method).isEmpty())
        .orElse(Phase.CONSTRUCTOR);
  }

  /** Whether a call may be given the object of a run that has a class's fields. */
  private boolean mayBeGiven(Instruction call, TestRun run, ClassNode declarer) {
    List<ClassNode> holders =
        run.instances().stream().filter(each -> Types.isA(each, declarer.name())).toList();
    return call.arguments().stream()
        .flatMap(each -> each.items().stream())
        .map(
            item ->
                item instanceof Instruction source
                    ? source.resultType()
                    : item instanceof Origin.This
                        ? call.element().type().name()
                        : "java.lang.Object")
        .anyMatch(
            given ->
                !path.isOwn(path.type(given))
                    || holders.stream().anyMatch(each -> Types.isA(each, given)));
  }

  private List<Instruction> opening(ClassNode type) {
    return app.code().instructions(type).filter(Extensions::opens).toList();
  }

  /**
   * Whether a call opens the test's mocks. Given a class in place of the test, Mockito opens
   * nothing.
   */
  private static boolean opens(Instruction call) {
    return OPENERS.contains(call.name())
        && call.owner().startsWith("org.mockito.")
        && call.arguments().stream().allMatch(each -> each.classLiterals().isEmpty());
  }

  /** False for a method that nothing calls, if it is overridden or is no fixture or test. */
  private boolean mayRun(ElementNode element, TestRun run) {
    if (!(element instanceof MemberNode method)
        || method.kind() != IndexedElement.Kind.METHOD
        || !app.code().callers(method).isEmpty()) {
      return true;
    }
    Family family = run.family();
    return run.has(method)
        && (path.hierarchy(method).stream()
                .anyMatch(
                    level ->
                        !path.isOwn(level)
                            || level.stored().stream()
                                .filter(StoredAnnotation::isVisible)
                                .anyMatch(each -> Family.of(each.type()).orElse(family) == family))
            || Tests.of(app).isTest(method, family));
  }

  /** Whether something that Postil does not know takes part in a run. */
  public boolean hasUnknown(TestRun run) {
    return unlessUnknown(run, "").isUnknown();
  }

  /** No, unless something that Postil does not know gets the test's object. */
  private Answer unlessUnknown(TestRun run, String no) {
    Stream<String> extensions =
        Stream.concat(
                Stream.concat(
                        registered(run).stream(),
                        run.classes().stream().filter(each -> !path.isOwn(each)))
                    .filter(each -> !isKnown(each.name())),
                detected(run.family()))
            .map(Names::of);
    Stream<String> missing =
        run.classes().stream()
            .filter(path::isOwn)
            .flatMap(each -> each.stored().stream())
            .filter(each -> each.isVisible() && !path.has(each.type()) && !isKnown(each.type()))
            .map(each -> Verdict.written(each.type()));
    Stream<String> code =
        run.classes().stream()
            .filter(path::isOwn)
            .flatMap(each -> takers.computeIfAbsent(each, this::taker).stream());
    Stream<String> guice =
        path.nearest(run.type(), "org.testng.annotations.Guice").stream().map(Use::name);
    return Stream.of(extensions, missing, code, guice)
        .flatMap(each -> each)
        .findFirst()
        .map(each -> Answer.unknown(each + " may prepare " + Names.of(run.type())))
        .orElse(Answer.no(no + Names.of(run.type())));
  }

  /**
   * Whether Postil knows what a rule or extension does. An interface such as {@code TestRule}, or a
   * chain, says nothing of the objects behind it.
   */
  private boolean isKnown(String name) {
    boolean hidesOthers =
        path.type(name).is(Modifier.INTERFACE) || name.equals("org.junit.rules.RuleChain");
    return KNOWN.stream().anyMatch(name::startsWith)
        && (name.startsWith("org.mockito.") || !hidesOthers);
  }

  /** What a class passes {@code this} to, through any helpers, and may fill its fields. */
  private Optional<String> taker(ClassNode type) {
    return app.code().bodies(type).stream()
        .flatMap(
            body -> new Flow(app.code(), path, null).from(body, new Origin.This()).exits().stream())
        .filter(each -> each.kind() == Instruction.Kind.CALL || each.kind() == Instruction.Kind.NEW)
        .filter(
            each ->
                opens(each)
                    ? !path.isTest(each.element().type())
                        || each.arguments().stream().noneMatch(Value::isThis)
                    : each.owner().equals("java.lang.reflect.Field")
                        || KNOWN.stream().noneMatch(each.owner()::startsWith))
        .map(each -> Names.simple(each.owner()))
        .findFirst();
  }

  /** What a service file offers to every test. Nothing shows whether a build switches that on. */
  private Stream<ClassNode> detected(Family family) {
    List<String> names =
        switch (family) {
          case JUPITER -> path.resources().services("org.junit.jupiter.api.extension.Extension");
          case TESTNG -> path.resources().services("org.testng.ITestNGListener");
          case JUNIT_4 -> List.of();
        };
    return names.stream()
        .map(path::type)
        .filter(each -> !isKnown(each.name()) || isMockito(each) || isSpring(each));
  }

  /** The extensions, runners, rules and listeners that the run's own framework applies. */
  public List<ClassNode> registered(TestRun run) {
    return registered.computeIfAbsent(run, this::findRegistered);
  }

  private List<ClassNode> findRegistered(TestRun run) {
    List<ElementNode> elements =
        run.classes().stream().flatMap(type -> type.annotatedElements().stream()).toList();
    return switch (run.family()) {
      case JUPITER ->
          concat(
              named(
                  elements.stream()
                      .filter(
                          each ->
                              each.kind() != IndexedElement.Kind.METHOD
                                  || run.tests().contains(each))
                      .flatMap(each -> path.on(each, EXTEND_WITH).stream())),
              held(elements, "org.junit.jupiter.api.extension.RegisterExtension"));
      case JUNIT_4 ->
          concat(
              named(path.nearest(run.type(), RUN_WITH).stream()),
              Stream.concat(
                  held(elements, "org.junit.Rule", "org.junit.ClassRule"),
                  named(
                      path
                          .nearest(
                              run.type(),
                              "org.junit.runners.Parameterized$UseParametersRunnerFactory")
                          .stream())));
      case TESTNG ->
          // A listener on one class serves the whole suite.
          named(path.uses("org.testng.annotations.Listeners").stream()).toList();
    };
  }

  private static List<ClassNode> concat(Stream<ClassNode> first, Stream<ClassNode> second) {
    return Stream.concat(first, second).distinct().toList();
  }

  private Stream<ClassNode> named(Stream<Use> uses) {
    return uses.flatMap(use -> use.strings("value").stream()).map(path::type);
  }

  /** The classes of the rules or extensions in fields. */
  private Stream<ClassNode> held(List<ElementNode> elements, String... annotations) {
    return elements.stream().filter(each -> path.isOn(each, annotations)).map(Types::typeOf);
  }
}
