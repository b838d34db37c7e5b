package dev.postil.check.rules.tests;

import dev.postil.check.code.Instruction;
import dev.postil.check.code.Value;
import dev.postil.check.injection.InjectionPoints;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.check.tests.Extensions;
import dev.postil.check.tests.Mocks;
import dev.postil.check.tests.Phase;
import dev.postil.check.tests.TestRun;
import dev.postil.check.tests.Tests;
import dev.postil.index.IndexedElement;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

@RuleInfo(
    id = "inject-mocks-skips-field",
    summary = "A mock never reaches the object under test",
    needsWholePath = false)
final class InjectMocksSkipsField implements Rule<Application> {
  private static final String AFTER_CONSTRUCTOR =
      "@InjectMocks does not put this mock into the object under test. Once Mockito has called a constructor with parameters, it fills no fields. Take the dependency as a parameter of that constructor, or set it in the test.";
  private static final String UNWRITABLE =
      "@InjectMocks does not put this mock into the object under test, since Mockito skips final and static fields. Take the dependency as a parameter of the constructor.";

  private static final String ELSEWHERE =
      "@InjectMocks does not put this mock into the object under test, since Mockito opens a nested test and the test around it apart. Declare both in one class, or make the object in the test.";
  private static final String REPLACED =
      "This mock is not in the object under test, since the test replaces the object that @InjectMocks has filled. Remove that assignment, or pass the mock.";

  /** Mockito's methods that stub or verify their argument, and give it to nobody. */
  private static final Set<String> STUBBING =
      Set.of(
          "when",
          "whenever",
          "given",
          "then",
          "verify",
          "verifyNoInteractions",
          "verifyNoMoreInteractions",
          "verifyZeroInteractions",
          "reset",
          "clearInvocations",
          "inOrder",
          "mockingDetails");

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    for (Use use : path.uses(Mocks.INJECT_MOCKS)) {
      List<TestRun> runs = Tests.of(app).runs(use.owner());
      if (!(use.element() instanceof MemberNode subject)
          || runs.isEmpty()
          || runs.stream()
              .anyMatch(run -> !Extensions.of(app).opensMocks(run, use.owner()).isYes())) {
        continue;
      }
      List<MemberNode> fields =
          runs.stream()
              .flatMap(run -> run.instances().stream())
              .flatMap(each -> Types.fields(each).stream())
              .distinct()
              .toList();
      List<MemberNode> subjects =
          fields.stream().filter(each -> path.isOn(each, Mocks.INJECT_MOCKS)).toList();
      for (MemberNode mock : fields) {
        if (path.isOn(mock, Mocks.MOCK, Mocks.SPY)
            && !subjects.contains(mock)
            && subjects.stream().noneMatch(each -> mayGet(each, mock, runs, app))
            && !isPassedOn(mock, app)) {
          for (MemberNode field : fitting(subject, mock)) {
            boolean isApart = !areTogether(subject, mock, runs);
            if (!isSetByTest(field, runs, app)
                && !(isApart
                    && fields.stream()
                        .anyMatch(
                            other ->
                                areTogether(subject, other, runs)
                                    && fitting(subject, other).contains(field)))) {
              verdicts.add(
                  use.dead(
                          isApart
                              ? ELSEWHERE
                              : isReplaced(subject, runs, app)
                                  ? REPLACED
                                  : isWritable(field) ? AFTER_CONSTRUCTOR : UNWRITABLE)
                      .at(mock)
                      .withDetail(Names.of(field)));
            }
          }
        }
      }
    }
  }

  /** Whether two fields are of one object in some run. */
  private static boolean areTogether(MemberNode first, MemberNode second, List<TestRun> runs) {
    return runs.stream()
        .flatMap(run -> run.instances().stream())
        .anyMatch(
            each -> Types.isA(each, first.type().name()) && Types.isA(each, second.type().name()));
  }

  /** Whether a fixture always replaces the object that an extension or runner has filled. */
  private static boolean isReplaced(MemberNode subject, List<TestRun> runs, Application app) {
    Extensions extensions = Extensions.of(app);
    return runs.stream()
            .allMatch(
                run ->
                    extensions.openers(run, subject.type()).stream()
                        .allMatch(each -> each.call() == null))
        && app.code().accesses(subject, Instruction.Kind.WRITE).stream()
            .anyMatch(
                write ->
                    write.element().type().equals(subject.type())
                        && app.classPath().isOn(write.element(), Phase.BEFORE_EACH.fixtures())
                        && isNew(write.arguments().get(0))
                        && write.body().instructions(Instruction.Kind.RETURN).stream()
                            .filter(end -> end.lambda() == null)
                            .allMatch(end -> write.body().mustPrecede(write, end)));
  }

  /** Whether a value is a new object, or Mockito's spy or mock of one or of a class. */
  private static boolean isNew(Value value) {
    return value.only(Instruction.Kind.NEW).isPresent()
        || value
            .only(Instruction.Kind.CALL)
            .filter(
                call -> call.owner().startsWith("org.mockito.") && call.name().matches("spy|mock"))
            .filter(call -> call.arguments().size() == 1)
            .map(call -> call.arguments().get(0))
            .filter(given -> !given.classLiterals().isEmpty() || isNew(given))
            .isPresent();
  }

  private static boolean mayGet(
      MemberNode subject, MemberNode mock, List<TestRun> runs, Application app) {
    if (!areTogether(subject, mock, runs) || isReplaced(subject, runs, app)) {
      return false;
    }
    boolean isMadeFirst =
        app.code().accesses(subject, Instruction.Kind.WRITE).stream()
            .anyMatch(
                write ->
                    write.element().kind() == IndexedElement.Kind.CONSTRUCTOR
                        && !InjectionPoints.writesNull(write));
    List<MemberNode> constructors = Types.constructors(Types.typeOf(subject));
    int most = constructors.stream().mapToInt(MemberNode::parameterCount).max().orElse(0);
    List<List<String>> largest =
        constructors.stream()
            .map(MemberNode::parameterTypes)
            .filter(each -> each.size() == most)
            .toList();
    // Mockito cannot call a constructor that takes a primitive, and a second opening finds the
    // object made.
    boolean fillsFields =
        most == 0
            || largest.stream()
                .flatMap(List::stream)
                .map(app.classPath()::type)
                .anyMatch(Types::isPrimitive)
            || InjectionPoints.of(app).use(subject).isPresent()
            || InjectionPoints.of(app).isWrittenByCode(subject)
            || runs.stream()
                .anyMatch(run -> Extensions.of(app).openers(run, subject.type()).size() > 1);
    return (!isMadeFirst
            && largest.stream().anyMatch(types -> Types.isA(Types.typeOf(mock), types)))
        || (fillsFields
            && fitting(subject, mock).stream().anyMatch(InjectMocksSkipsField::isWritable));
  }

  private static boolean isWritable(MemberNode field) {
    return !field.is(Modifier.FINAL | Modifier.STATIC);
  }

  private static List<MemberNode> fitting(MemberNode subject, MemberNode mock) {
    List<String> wanted = Types.classesIn(Types.genericType(mock));
    return Types.fields(Types.typeOf(subject)).stream()
        .filter(field -> !field.typeName().equals("java.lang.Object"))
        .filter(field -> Types.isA(Types.typeOf(mock), field.typeName()))
        .filter(
            field ->
                wanted.size() == 1
                    || !field.typeName().equals(mock.typeName())
                    || Types.classesIn(Types.genericType(field)).equals(wanted))
        .toList();
  }

  private static boolean isPassedOn(MemberNode mock, Application app) {
    return app.code().accesses(mock, Instruction.Kind.READ).stream()
        .anyMatch(read -> isPassedOn(read, app));
  }

  private static boolean isPassedOn(Instruction value, Application app) {
    return value.consumers().stream()
        .filter(
            each -> each.arguments().stream().anyMatch(given -> given.origins().contains(value)))
        .anyMatch(
            each ->
                switch (each.kind()) {
                  case CAST, INSTANCE_OF -> false;
                  case ARRAY -> isPassedOn(each, app);
                  // Kotlin reads a property through its getter.
                  case RETURN ->
                      value.kind() != Instruction.Kind.READ
                          || each.lambda() != null
                          || !(each.element() instanceof MemberNode getter)
                          || app.code().callers(getter).stream()
                              .anyMatch(call -> isPassedOn(call, app));
                  default ->
                      !(each.owner().startsWith("org.mockito.") && STUBBING.contains(each.name()))
                          && !(each.name().startsWith("assert")
                              && !app.classPath().isOwn(each.ownerType()));
                });
  }

  /** Whether the test writes a field, or calls its setter. */
  private static boolean isSetByTest(MemberNode field, List<TestRun> runs, Application app) {
    Predicate<Instruction> inTest =
        each -> runs.stream().anyMatch(run -> run.classes().contains(each.element().type()));
    return app.code().accesses(field, Instruction.Kind.WRITE).stream()
        .anyMatch(
            write ->
                inTest.test(write)
                    || (write.element() instanceof MemberNode setter
                        && setter.kind() == IndexedElement.Kind.METHOD
                        && app.code().callers(setter).stream().anyMatch(inTest)));
  }
}
