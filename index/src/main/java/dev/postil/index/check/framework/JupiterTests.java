package dev.postil.index.check.framework;

import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.store.AccessFlags;
import java.lang.reflect.Modifier;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the tests of JUnit Jupiter that its engine passes over. */
final class JupiterTests {
  private static final String API = "org.junit.jupiter.api.";
  static final List<String> TESTS =
      List.of(API + "Test", API + "TestTemplate", API + "TestFactory");

  private record Obstacle(String test, String remedy) {}

  private final ClassPathQueries path;
  private final BitSet nested;

  JupiterTests(ClassPathQueries path) {
    this.path = path;
    this.nested = path.withSubtypes(path.annotatedWith(API + "Nested"));
  }

  void judge(ClassNode api, List<Verdict> dead) {
    Set<String> tests = path.meta().carriersOf(TESTS);
    BitSet users = path.users(tests);
    BitSet running =
        path.withSupertypes(path.filter(path.withSubtypes(users), type -> ofClass(type) == null));
    for (ClassNode type : path.reported(users)) {
      Obstacle ofClass = running.get(type.tableId()) ? null : ofClass(type);
      for (ElementNode element : type.elementsUsing(tests)) {
        if (element instanceof MemberNode method
            && method.isExecutable()
            && !method.is(AccessFlags.SYNTHETIC)
            && MetaAnnotations.anyOn(method, tests)) {
          Obstacle ofMethod = ofMethod(method);
          Obstacle found = ofMethod != null ? ofMethod : ofClass;
          if (found != null) {
            String cause =
                "This test never runs. %s passes over %s. %s"
                    .formatted(KnownFrameworks.JUNIT.describe(api), found.test(), found.remedy());
            TESTS.stream()
                .filter(test -> path.meta().isOn(method, test))
                .forEach(test -> dead.add(Verdict.dead(method, test, cause).withSubject("@Test")));
          }
        }
      }
    }
  }

  private @Nullable Obstacle ofMethod(MemberNode method) {
    if (method.is(Modifier.PRIVATE | Modifier.STATIC)) {
      String modifier = method.is(Modifier.STATIC) ? "static" : "private";
      return new Obstacle("a " + modifier + " test", "Remove " + modifier + ".");
    }
    boolean isVoid = method.typeName().equals("void");
    if (path.meta().isOn(method, API + "TestFactory")) {
      // A primitive type has no package.
      return !method.typeName().contains(".") || method.typeName().equals("java.lang.String")
          ? new Obstacle(
              "a test factory that returns " + (isVoid ? "nothing" : "no tests"),
              "Return its dynamic tests.")
          : null;
    }
    // A suspending function returns a value to the JVM.
    if (method.parameterTypes().contains(KnownFrameworks.CONTINUATION)) {
      return isBeforeJUnit6()
          ? new Obstacle(
              "a suspending test", "Wrap its body in runTest or runBlocking, or use JUnit 6.")
          : null;
    }
    return isVoid
        ? null
        : new Obstacle("a test that returns a value", "Make it void; in Kotlin, return Unit.");
  }

  /** The one class came with JUnit 5.4, and the other went with 6.0. */
  private boolean isBeforeJUnit6() {
    return !path.has(API + "MethodOrderer") || path.has(API + "MethodOrderer$Alphanumeric");
  }

  /** The tests of an abstract class run in subclasses, which need not be on the path. */
  private @Nullable Obstacle ofClass(ClassNode type) {
    Set<ClassNode> seen = new HashSet<>();
    for (ClassNode each = type;
        each != null && each.tableId() >= 0 && ClassPathQueries.isConcrete(each) && seen.add(each);
        each = each.outer()) {
      if (each.is(Modifier.PRIVATE)) {
        return new Obstacle("the tests of a private class", "Remove private from the class.");
      }
      if (each.outer() != null && !nested.get(each.tableId())) {
        return new Obstacle("the tests of an inner class that lacks @Nested", "Add @Nested to it.");
      }
    }
    return null;
  }
}
