package dev.postil.index.check.framework;

import static dev.postil.index.check.framework.KnownFrameworks.JUNIT;

import dev.postil.index.ClassName;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.check.framework.KnownFrameworks.Replacement;
import dev.postil.index.model.AnnotationNode;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import dev.postil.search.SearchMatch;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the annotations of JUnit 4 that do nothing under Jupiter. */
final class JUnit4Annotations {
  private static final String TEST = "org.junit.Test";
  private static final String THEORY = "org.junit.experimental.theories.Theory";
  private static final String RUN_WITH = "org.junit.runner.RunWith";
  private static final String IGNORE = "org.junit.Ignore";
  private static final String EXTEND_WITH = "org.junit.jupiter.api.extension.ExtendWith";

  private final ClassPathQueries path;
  private final Wiring wiring;
  private final Overrides overrides;
  private final ClassNode engine;
  private final boolean junit4MayRun;
  private final Set<String> jupiterTests;

  private final BitSet jupiterClasses;

  /**
   * The classes whose fixtures and rules apply to a Jupiter test, and to a JUnit 4 test that runs.
   */
  private final BitSet servingJupiter;

  private final BitSet servingJUnit4;

  /** For each annotation or kind of rule that migration support reads, the classes that have it. */
  private final Map<String, BitSet> supported = new HashMap<>();

  JUnit4Annotations(Program program) {
    this.path = program.path();
    this.wiring = program.wiring();
    this.overrides = new Overrides(path);
    this.engine = path.resolver().type("org.junit.jupiter.engine.JupiterTestEngine");
    this.junit4MayRun = !engine.exists() || path.has("org.junit.vintage.engine.VintageTestEngine");
    this.jupiterTests = path.meta().carriersOf(JupiterTests.TESTS);
    this.jupiterClasses = path.withOuterClasses(path.withSubtypes(path.users(jupiterTests)));
    this.servingJupiter = path.withSupertypes(jupiterClasses);
    BitSet running = path.withSubtypes(path.users(Set.of(TEST, THEORY, RUN_WITH)));
    if (!junit4MayRun && !running.isEmpty()) {
      BitSet byHand = new BitSet();
      wiring.testsRunByHand().forEach(type -> byHand.set(type.tableId()));
      running.and(byHand);
    }
    this.servingJUnit4 = path.withSupertypes(running);
    KnownFrameworks.MIGRATION_SUPPORT.forEach(
        (extension, what) -> supported.put(what, extendedWith(extension)));
  }

  void judge(ClassNode api, List<Verdict> dead) {
    if (!junit4MayRun) {
      reportTests(dead);
    }
    for (Replacement row : KnownFrameworks.JUNIT_4) {
      String cause =
          "JUnit 4's %s is ignored, so %s. %s runs this test with Jupiter. Use %s."
              .formatted(
                  Verdict.written(row.old()),
                  row.effect(),
                  JUNIT.describe(api),
                  Verdict.written(row.jupiter()));
      for (ElementNode element : elementsWith(row.old())) {
        if (isIgnored(element, row)) {
          dead.add(Verdict.dead(element, row.old(), cause));
        }
      }
    }
  }

  private void reportTests(List<Verdict> dead) {
    String cause =
        "This JUnit 4 test never runs, unless the build tool adds an engine for it, as Surefire 3.6 does. The path has the Jupiter engine of %s and no Vintage engine. Use Jupiter's @Test, or add junit-vintage-engine."
            .formatted(JUNIT.describe(engine));
    for (String annotation : List.of(TEST, THEORY)) {
      for (ElementNode element : elementsWith(annotation)) {
        if (element instanceof MemberNode test
            && !servingJUnit4.get(test.type().tableId())
            && !MetaAnnotations.anyOn(test, jupiterTests)
            && isLostInSomeClass(test)) {
          dead.add(Verdict.dead(test, annotation, cause));
        }
      }
    }
    // A suite, or a class whose runner finds the tests, has no method to report.
    BitSet withTests = path.withSubtypes(path.users(Set.of(TEST, THEORY)));
    withTests.or(jupiterClasses);
    withTests = path.withSupertypes(withTests);
    for (ElementNode element : elementsWith(RUN_WITH)) {
      if (element instanceof ClassNode type
          && ClassPathQueries.isConcrete(type)
          && !withTests.get(type.tableId())
          && !servingJUnit4.get(type.tableId())
          && isSuite(type)) {
        dead.add(Verdict.dead(type, RUN_WITH, cause));
      }
    }
  }

  /** Whether a concrete class has the test, and no Jupiter test in its place. */
  private boolean isLostInSomeClass(MemberNode test) {
    BitSet classes = overrides.concreteHeirs(test);
    classes.andNot(overrides.classesWith(test, each -> MetaAnnotations.anyOn(each, jupiterTests)));
    return !classes.isEmpty();
  }

  /** Builds start the Platform's runner by themselves, and some engines read their own runner. */
  private boolean isSuite(ClassNode type) {
    return path.declared(type, RUN_WITH).stream()
        .noneMatch(
            use ->
                use.annotation().stored().values().get("value") instanceof ClassName runner
                    && KnownFrameworks.RUNNERS_WITH_ENGINES.stream()
                        .anyMatch(runner.typeName()::startsWith));
  }

  /** Whether each Jupiter test gets a set-up method, through an override or a call. */
  private boolean isBridged(MemberNode method, Replacement row) {
    BitSet bridged = overrides.classesWith(method, each -> path.meta().isOn(each, row.jupiter()));
    for (ElementNode caller : wiring.callers(method)) {
      if (!caller.type().selfAndSupertypes().contains(method.type())) {
        return true;
      }
      // An override that only calls super is as dead as this, unless Jupiter runs it.
      if (!MetaAnnotations.anyOn(caller, Set.of(row.old()))
          && (!path.hierarchy().of(caller).contains(method)
              || path.meta().isOn(caller, row.jupiter()))) {
        bridged.set(caller.type().tableId());
      }
    }
    BitSet left = overrides.concreteHeirs(method);
    left.and(jupiterClasses);
    left.andNot(path.withSubtypes(bridged));
    return !bridged.isEmpty() && left.isEmpty();
  }

  private List<ElementNode> elementsWith(String annotation) {
    Set<String> type = Set.of(annotation);
    List<ElementNode> elements = new ArrayList<>();
    for (ClassNode user : path.reported(path.users(type))) {
      if (!JUNIT.has(user) && !path.isReadBeside(user, annotation)) {
        user.elementsUsing(type).stream()
            .filter(
                each ->
                    MetaAnnotations.anyOn(each, type)
                        && !CompilerCopiedAnnotations.isInAddedMember(each))
            .forEach(elements::add);
      }
    }
    return elements;
  }

  private boolean isIgnored(ElementNode element, Replacement row) {
    int owner = element.type().tableId();
    if (!servingJupiter.get(owner) || path.meta().isOn(element, row.jupiter())) {
      return false;
    }
    if (element instanceof MemberNode test && row.old().equals(IGNORE)) {
      return MetaAnnotations.anyOn(test, jupiterTests)
          && !(junit4MayRun && path.meta().isOn(test, TEST))
          && !isSupported(element, IGNORE);
    }
    if (servingJUnit4.get(owner)) {
      return false;
    }
    if (element instanceof MemberNode rule && row.old().endsWith("Rule")) {
      // Another annotation may hand it to an extension, as Testcontainers' @Container does.
      boolean alone =
          rule.stored().stream()
              .allMatch(each -> !each.isVisible() || each.type().equals(row.old()));
      return alone && !(row.old().equals("org.junit.Rule") && isSupportedRule(rule));
    }
    if (element instanceof MemberNode method) {
      return !isBridged(method, row);
    }
    return ClassPathQueries.isConcrete(element.type()) && !isSupported(element, IGNORE);
  }

  /** Migration support checks the rule's run-time class, which may be a subtype of this one. */
  private boolean isSupportedRule(MemberNode rule) {
    ClassNode declared = path.resolver().type(rule.typeName());
    for (String kind : supported.keySet()) {
      ClassNode read = path.resolver().type(kind);
      boolean mayBe =
          read.selfAndSupertypes().contains(declared)
              || declared.selfAndSupertypes().stream()
                  .anyMatch(each -> each.equals(read) || !each.exists());
      if (mayBe && isSupported(rule, kind)) {
        return true;
      }
    }
    return false;
  }

  /** An inner class has the extensions of the classes around it. */
  private boolean isSupported(ElementNode element, String what) {
    BitSet owner = new BitSet();
    owner.set(element.type().tableId());
    return path.withOuterClasses(owner).intersects(supported.getOrDefault(what, new BitSet()));
  }

  private BitSet extendedWith(String extension) {
    BitSet classes = new BitSet();
    if (!path.has(extension)) {
      return classes;
    }
    if (path.config().detectsJupiterExtensions()) {
      classes.set(0, path.resolver().table().size());
      return classes;
    }
    Set<String> carriers = path.meta().carriersOf(EXTEND_WITH);
    classes.or(
        path.filter(
            path.users(carriers),
            type ->
                type.elementsUsing(carriers).stream()
                    .flatMap(each -> path.declared(each, EXTEND_WITH).stream())
                    .anyMatch(use -> names(use, extension))));
    path.references().to(extension).forEach(type -> classes.set(type.tableId()));
    return path.withSupertypes(path.withSubtypes(classes));
  }

  private boolean names(SearchMatch<ElementNode, AnnotationNode> use, String extension) {
    return use.annotation().values().get("value") instanceof List<?> items
        && items.stream()
            .anyMatch(
                item ->
                    item instanceof ClassName named
                        && path.resolver().type(named.typeName()).selfAndSupertypes().stream()
                            .anyMatch(each -> each.name().equals(extension)));
  }
}
