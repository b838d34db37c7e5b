package dev.postil.check.rules.jpa;

import dev.postil.check.beans.Beans;
import dev.postil.check.code.Instruction;
import dev.postil.check.code.StaticTypes;
import dev.postil.check.code.Value;
import dev.postil.check.jpa.Auditing;
import dev.postil.check.jpa.Entities;
import dev.postil.check.model.Application;
import dev.postil.check.path.Accessors;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.MemberNode;
import java.util.List;

@RuleInfo(
    id = "auditing-not-wired",
    summary = "Spring Data's auditing does not reach this property")
final class AuditingNotWired implements Rule<Application> {
  private static final String CAUSE =
      "Spring Data does not fill the property, since %s. Auditing needs its @Enable annotation, with"
          + " JPA the listener on the entity, and for the author an AuditorAware bean. Add what is missing.";

  /** Hibernate fills a property with one of these. */
  private static final List<String> GENERATORS =
      Names.in(
          "org.hibernate.annotations.",
          "CreationTimestamp",
          "UpdateTimestamp",
          "CurrentTimestamp",
          "Generated");

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    for (Use use : app.classPath().uses(Auditing.ANNOTATIONS)) {
      Answer fills = Auditing.fills(use, app);
      if (fills.isNo() && use.element() instanceof MemberNode member) {
        verdicts.add(
            isFilledOtherwise(member, app)
                ? use.unknown(
                    "Spring Data does not fill it, since "
                        + fills.because()
                        + ", but other code does")
                : use.dead(CAUSE.formatted(fills.because())));
      }
    }
  }

  /**
   * Whether something other than auditing sets a property. By Hibernate, by an initializer, or by a
   * callback; a setter that copies a value is not that.
   */
  private static boolean isFilledOtherwise(MemberNode member, Application app) {
    ClassPath path = app.classPath();
    for (MemberNode part : Accessors.of(member.type(), Accessors.property(member))) {
      List<Instruction> writes =
          Accessors.isField(part) ? app.code().accesses(part, Instruction.Kind.WRITE) : List.of();
      if (path.isWrittenOn(part, GENERATORS)
          || writes.stream().anyMatch(write -> givesValue(write, app))) {
        return true;
      }
    }
    return false;
  }

  private static boolean givesValue(Instruction write, Application app) {
    Value value = write.arguments().get(0);
    if (value.sources().stream().anyMatch(AuditingNotWired::isClock) || isCallback(write, app)) {
      return true;
    }
    int index = StaticTypes.parameterIndex(value);
    return index >= 0
        && write.element() instanceof MemberNode setter
        && Beans.of(app).callersOutsideTests(setter).stream()
            .anyMatch(
                call ->
                    isCallback(call, app)
                        || call.arguments().get(index).sources().stream()
                            .anyMatch(AuditingNotWired::isClock));
  }

  private static boolean isCallback(Instruction instruction, Application app) {
    return app.classPath().isWrittenOn(instruction.element(), Entities.CALLBACKS);
  }

  private static boolean isClock(Instruction source) {
    return List.of("now", "currentTimeMillis", "instant").contains(source.name())
        || (source.kind() == Instruction.Kind.NEW
            && Types.isA(source.ownerType(), "java.util.Date"));
  }
}
