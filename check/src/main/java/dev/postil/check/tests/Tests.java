package dev.postil.check.tests;

import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.IndexedElement;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.store.StoredAnnotation;
import dev.postil.index.store.StoredClass;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the tests of the own classes, whether or not their engine is on the path. */
public final class Tests {
  public static final List<String> DISABLED =
      List.of("org.junit.jupiter.api.Disabled", "org.junit.Ignore");

  /** The runners that run other classes, and none of their own class's tests. */
  public static final List<String> SUITES =
      Names.in("org.junit.", "runners.Suite", "experimental.runners.Enclosed");

  private final ClassPath path;
  private final Map<ClassNode, List<TestRun>> runs = new HashMap<>();
  private final Map<ClassNode, List<ClassNode>> nested = new HashMap<>();

  private Tests(Application app) {
    path = app.classPath();
    List<ClassNode> candidates =
        path.own().stream()
            .filter(path::isTest)
            .filter(Types::isConcrete)
            .filter(type -> !isInBlock(type))
            .toList();
    for (ClassNode type : candidates) {
      if (type.outer() != null && path.nearest(type, "org.junit.jupiter.api.Nested").isPresent()) {
        nested.computeIfAbsent(type.outer(), absent -> new ArrayList<>()).add(type);
      }
    }
    for (ClassNode type : candidates) {
      // JUnit 4 and TestNG have runners and factories for inner classes.
      for (Family family : Family.values()) {
        if (family != Family.JUPITER || type.outer() == null) {
          add(family, List.of(type));
        }
      }
    }
  }

  public static Tests of(Application app) {
    return app.model(Tests.class, Tests::new);
  }

  /** The runs to which the members of a class apply: its own, its subclasses' and nested ones. */
  public List<TestRun> runs(ClassNode type) {
    return runs.getOrDefault(type, List.of());
  }

  public List<TestRun> runs(ClassNode type, Family family) {
    return runs(type).stream().filter(run -> run.family() == family).toList();
  }

  /**
   * Whether a framework takes a method for a test. Only Jupiter's annotations are not inherited.
   */
  public boolean isTest(MemberNode method, Family family) {
    return switch (family) {
      case JUPITER -> path.isOn(method, family.tests());
      case JUNIT_4 ->
          path.nearest(method, family.tests()).isPresent()
              || (method.name().startsWith("test") && isJUnit3(method.type()));
      case TESTNG ->
          path.nearest(method, family.tests()).isPresent()
              || (method.is(Modifier.PUBLIC)
                  && path.nearest(method.type(), family.tests()).isPresent());
    };
  }

  /** Whether a framework's tests can run. Beside Jupiter's engine, that takes one of its own. */
  public boolean hasEngine(Family family) {
    return path.has(family.engine())
        || (family != Family.JUPITER && !path.has(Family.JUPITER.engine()));
  }

  /** Whether a run sees an annotation in one of its classes. */
  public boolean reaches(Use use, TestRun run) {
    MemberNode member = use.member();
    if (member != null) {
      return member.kind() != IndexedElement.Kind.METHOD || reaches(member, run);
    }
    if (run.family() == Family.TESTNG || run.instances().contains(use.owner())) {
      return true;
    }
    // JUnit looks above a class only for what is inherited, but Jupiter also at its own interfaces.
    boolean isInherited =
        use.owner().stored().stream()
            .map(StoredAnnotation::type)
            .filter(path.carriers(use.type())::contains)
            .anyMatch(each -> path.type(each).asAnnotationType().lookupRules().inherited());
    if (!use.owner().is(Modifier.INTERFACE)) {
      return isInherited;
    }
    return run.family() == Family.JUPITER
        && (isInherited
            || run.instances().stream()
                .flatMap(each -> each.interfaces().stream())
                .anyMatch(each -> Types.isA(each, use.owner().name())));
  }

  /**
   * Whether a run sees a method. Only JUnit 4's annotations and TestNG's tests outlast an override.
   */
  private boolean reaches(MemberNode method, TestRun run) {
    boolean isTest = path.isOn(method, run.family().tests());
    return switch (run.family()) {
      case JUNIT_4 -> true;
      case JUPITER -> run.has(method) && !(isTest && method.is(Modifier.PRIVATE | Modifier.STATIC));
      case TESTNG ->
          isTest
              || (method.is(Modifier.PRIVATE) ? run.type().equals(method.type()) : run.has(method));
    };
  }

  /** The JUnit 4 runner that a class names or inherits; empty if there is none. */
  public static String runnerOf(ClassNode type, ClassPath path) {
    return path.nearest(type, "org.junit.runner.RunWith")
        .map(use -> use.string("value"))
        .orElse("");
  }

  /**
   * Whether a class has a runner that Postil does not know. A runner that is not built on JUnit 4's
   * own may find tests by any annotation.
   */
  public static boolean hasForeignRunner(ClassNode type, ClassPath path) {
    String runner = runnerOf(type, path);
    return !runner.isEmpty()
        && !runner.startsWith("org.mockito.")
        && !Types.isA(
            path.type(runner),
            Names.in("org.junit.runners.", "BlockJUnit4ClassRunner", "Parameterized"));
  }

  private static boolean isInBlock(ClassNode type) {
    StoredClass record = type.record();
    return record != null && record.enclosingClass() != null;
  }

  public static boolean isJUnit3(ClassNode type) {
    return Types.isA(type, "junit.framework.TestCase");
  }

  private void add(Family family, List<ClassNode> instances) {
    ClassNode type = instances.get(0);
    if (family.tests().stream().allMatch(each -> path.annotationTypes(each).isEmpty())
        && !isJUnit3(type)) {
      return;
    }
    List<MemberNode> tests =
        Types.methods(type).stream().filter(method -> isTest(method, family)).toList();
    if (!tests.isEmpty()) {
      TestRun run = new TestRun(family, instances, tests);
      run.classes().forEach(each -> runs.computeIfAbsent(each, k -> new ArrayList<>()).add(run));
    }
    for (ClassNode level :
        family == Family.JUPITER ? type.selfAndSupertypes() : Set.<ClassNode>of()) {
      for (ClassNode inner : nested.getOrDefault(level, List.of())) {
        if (!instances.contains(inner)) {
          add(family, Stream.concat(Stream.of(inner), instances.stream()).toList());
        }
      }
    }
  }
}
