package dev.postil.check.tests;

import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Types;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the tests of the own classes, whether or not their engine is on the path. */
public final class Tests {
  private final ClassPath path;
  private final Map<ClassNode, List<TestRun>> runs = new HashMap<>();
  private final Map<ClassNode, List<ClassNode>> nested = new HashMap<>();

  private Tests(Application app) {
    path = app.classPath();
    List<ClassNode> candidates =
        path.own().stream().filter(path::isTest).filter(Types::isConcrete).toList();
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
