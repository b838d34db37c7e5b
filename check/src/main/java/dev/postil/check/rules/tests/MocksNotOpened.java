package dev.postil.check.rules.tests;

import dev.postil.check.code.Instruction;
import dev.postil.check.injection.InjectionPoints;
import dev.postil.check.lookups.Lookups;
import dev.postil.check.model.Application;
import dev.postil.check.path.Names;
import dev.postil.check.path.Use;
import dev.postil.check.tests.Extensions;
import dev.postil.check.tests.Family;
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

@RuleInfo(id = "mocks-not-opened", summary = "Nothing opens a test's mocks")
final class MocksNotOpened implements Rule<Application> {
  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    for (Use use : app.classPath().uses(Mocks.ALL)) {
      if (use.element() instanceof MemberNode field
          && app.classPath().isWrittenOn(field, Mocks.ALL)
          && !Lookups.of(app).isNamed(use.type())
          && !isFilled(use, field, app)) {
        judge(use, field, app, verdicts);
        judgeEarlyReads(use, field, app, verdicts);
      }
    }
  }

  private static void judge(Use use, MemberNode field, Application app, List<Verdict> verdicts) {
    List<TestRun> runs = Tests.of(app).runs(use.owner());
    List<TestRun> closed =
        runs.stream()
            .filter(run -> Extensions.of(app).opensMocks(run, use.owner()).isNo())
            .toList();
    for (TestRun run : closed) {
      if (closed.size() == runs.size()) {
        verdicts.add(use.dead(cause(run.family())).withDetail(use.name()));
        return;
      }
      // Other tests have the mock, so it matters only to one that uses it.
      if (run.reads(field, app.code())) {
        verdicts.add(
            use.dead(cause(run.family()))
                .at(run.type().equals(use.owner()) ? field : run.type())
                .withDetail(use.name() + " on " + Names.of(field)));
      }
    }
  }

  /** Judges the reads that come before the mocks are opened, in every run that makes them. */
  private static void judgeEarlyReads(
      Use use, MemberNode field, Application app, List<Verdict> verdicts) {
    for (Instruction read : app.code().accesses(field, Instruction.Kind.READ)) {
      List<TestRun> runs = Tests.of(app).runs(read.element().type());
      // The constructors of the field's own object are left to read-before-injection.
      if (read.lambda() == null
          && !isGuarded(read)
          && !app.classPath().isOn(read.element(), Tests.DISABLED)
          && !(read.element().kind() == IndexedElement.Kind.CONSTRUCTOR && read.receiver().isThis())
          && !runs.isEmpty()
          && runs.stream().allMatch(run -> isEarly(read, field, run, app))) {
        verdicts.add(
            use.dead(
                    "This reads a mock's field before the mocks are opened, when it is still null. Open them for each test, and read it after that.")
                .at(read.element(), read.line())
                .withSubject(field.name())
                .withDetail(Names.of(field)));
      }
    }
  }

  /** Whether a method tests the field for null. Such a test shows as a read with no consumer. */
  private static boolean isGuarded(Instruction read) {
    return read.body().instructions(Instruction.Kind.READ).stream()
        .anyMatch(each -> each.target().equals(read.target()) && each.consumers().isEmpty());
  }

  private static boolean isEarly(Instruction read, MemberNode field, TestRun run, Application app) {
    // A nested test is made after the @BeforeAll methods of the test around it.
    Phase phase =
        Phase.of(read.element(), run.family(), app.classPath())
            .map(each -> each == Phase.CONSTRUCTOR ? Phase.BEFORE_ALL : each)
            .orElse(null);
    // A test that has an object of its own does not get the mocks that another test opens.
    boolean isFresh =
        phase == Phase.TEST
            && run.family() != Family.TESTNG
            && !field.is(Modifier.STATIC)
            && run.classes().stream()
                .noneMatch(
                    each -> app.classPath().isOn(each, "org.junit.jupiter.api.TestInstance"));
    List<Extensions.Opener> openers =
        Extensions.of(app).openers(isFresh ? run.only(read.element()) : run, field.type());
    return phase != null
        && !Extensions.of(app).openers(run, field.type()).isEmpty()
        && !Extensions.of(app).hasUnknown(run)
        && openers.stream()
            .allMatch(
                each -> {
                  Instruction call = each.call();
                  return (call != null && call.body().equals(read.body()))
                      ? call.body().mustPrecede(read, call) && !call.body().mayFollow(call, read)
                      : phase.compareTo(each.phase()) < 0
                          || (isFresh && each.phase() == Phase.TEST);
                });
  }

  /**
   * Whether the test fills a mock's field itself. A plain object in a {@code @Spy} field does not
   * count.
   */
  private static boolean isFilled(Use use, MemberNode field, Application app) {
    return InjectionPoints.of(app).use(field).isPresent()
        || app.code().accesses(field, Instruction.Kind.WRITE).stream()
            .filter(write -> !InjectionPoints.writesNull(write))
            .filter(write -> InjectionPoints.of(app).mayRun(write.element()))
            .anyMatch(
                write ->
                    !use.type().equals(Mocks.SPY)
                        || write.arguments().get(0).only(Instruction.Kind.NEW).isEmpty());
  }

  private static String cause(Family family) {
    return "Mockito never fills this field, since nothing opens the mocks for a %s test. %s"
        .formatted(
            family,
            switch (family) {
              case JUPITER -> "Add @ExtendWith(MockitoExtension.class) to the class.";
              case JUNIT_4 ->
                  "Add @RunWith(MockitoJUnitRunner.class) or a MockitoRule to the class.";
              case TESTNG -> "Call MockitoAnnotations.openMocks(this) in a @BeforeMethod.";
            });
  }
}
