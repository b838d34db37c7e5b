package dev.postil.check.tests;

import dev.postil.check.code.Code;
import dev.postil.check.code.Instruction;
import dev.postil.check.path.Types;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import java.util.List;

/**
 * The tests that one framework finds in one concrete class.
 *
 * @param instances that class, then for a {@code @Nested} one the classes of the objects around it
 */
public record TestRun(Family family, List<ClassNode> instances, List<MemberNode> tests) {
  public ClassNode type() {
    return instances.get(0);
  }

  /**
   * The part of this run that prepares the object with a class's fields. What a nested class
   * registers does not prepare the objects around it.
   */
  public TestRun around(ClassNode declarer) {
    return new TestRun(
        family,
        instances.stream().dropWhile(each -> !each.selfAndSupertypes().contains(declarer)).toList(),
        tests);
  }

  /** The run of one of its tests, to which no other test's extensions apply. */
  public TestRun only(ElementNode test) {
    return tests.contains(test) ? new TestRun(family, instances, List.of((MemberNode) test)) : this;
  }

  /** Whether one of its tests reads a field itself. */
  public boolean reads(MemberNode field, Code code) {
    return code.accesses(field, Instruction.Kind.READ).stream()
        .anyMatch(read -> read.element() instanceof MemberNode test && tests.contains(test));
  }

  /** Whether one of its objects has a method without overriding it. */
  public boolean has(MemberNode method) {
    return instances.stream().anyMatch(each -> Types.methods(each).contains(method));
  }

  /** The classes whose fields, fixtures and extensions apply to these tests. */
  public List<ClassNode> classes() {
    return instances.stream()
        .flatMap(each -> each.selfAndSupertypes().stream())
        .filter(each -> !each.name().startsWith("java."))
        .distinct()
        .toList();
  }
}
