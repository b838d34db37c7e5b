package dev.postil.check.wiring;

import dev.postil.check.code.Code;
import dev.postil.check.code.Instruction;
import dev.postil.check.code.Instruction.Kind;
import dev.postil.check.code.Value;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Types;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.model.ClassNode;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the classes that own code gives to JUnit 4, as tests of rules and runners do. */
final class TestsRunByHand {
  private static final String RUNNER = "org.junit.runner.Runner";

  /** The classes whose methods take the tests to run. */
  private static final List<String> STARTERS =
      List.of(
          "org.junit.runner.JUnitCore",
          "org.junit.runner.Request",
          "org.junit.experimental.results.PrintableResult",
          "org.junit.experimental.max.MaxCore");

  private final ClassPath path;
  private final Code code;
  private final Set<ClassNode> found = new HashSet<>();

  TestsRunByHand(ClassPath path, Code code) {
    this.path = path;
    this.code = code;
  }

  Set<ClassNode> find() {
    for (String starter : STARTERS) {
      code.inClassesNaming(starter)
          .filter(each -> each.kind() == Kind.CALL && each.owner().equals(starter))
          .forEach(this::addArguments);
    }
    for (ClassNode runner : path.subtypes(path.type(RUNNER))) {
      code.creations(runner).stream()
          .filter(each -> !Types.isA(each.element().type(), RUNNER))
          .forEach(this::addArguments);
    }
    return found;
  }

  private void addArguments(Instruction call) {
    List<String> types = Descriptors.parameters(call.descriptor());
    for (int at = 0; at < types.size(); at++) {
      Value argument = call.arguments().get(at);
      if (Set.of("java.lang.Class", "java.lang.Class[]", "java.lang.String[]")
          .contains(types.get(at))) {
        addLiterals(argument);
        if (!argument.isConstant()) {
          addAllNamedAround(call.element().type());
        }
      }
    }
  }

  /**
   * Adds the test classes that a helper may run. A helper may run its own class, or any that it or
   * its users have a literal of.
   */
  private void addAllNamedAround(ClassNode helper) {
    List<ClassNode> heirs = path.concrete(helper);
    heirs.forEach(this::add);
    Stream.of(List.of(helper), heirs, path.references().to(helper.name(), path::isOwn).toList())
        .flatMap(List::stream)
        .flatMap(code::instructions)
        .flatMap(each -> each.arguments().stream())
        .forEach(this::addLiterals);
  }

  private void addLiterals(Value value) {
    Stream.concat(value.classLiterals().stream(), value.constants(String.class).stream())
        .map(path::type)
        .forEach(this::add);
  }

  private void add(ClassNode type) {
    if (path.isOwn(type) && found.add(type)) {
      path.on(type, "org.junit.runners.Suite$SuiteClasses")
          .forEach(suite -> suite.strings("value").forEach(name -> add(path.type(name))));
      if (path.on(type, "org.junit.runner.RunWith").stream()
          .anyMatch(use -> use.string("value").equals("org.junit.experimental.runners.Enclosed"))) {
        path.own().stream()
            .filter(each -> Types.around(each).equals(Optional.of(type)))
            .forEach(this::add);
      }
    }
  }
}
