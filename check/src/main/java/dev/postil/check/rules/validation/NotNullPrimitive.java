package dev.postil.check.rules.validation;

import dev.postil.check.model.Application;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.check.validation.Constraints;
import dev.postil.check.validation.Providers;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Severity;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.MemberNode;
import java.util.List;

@RuleInfo(
    id = "not-null-primitive",
    summary = "@NotNull is on a primitive, which is never null",
    severity = Severity.NOTE,
    needsWholePath = false)
final class NotNullPrimitive implements Rule<Application> {
  private static final List<String> NOT_NULL = Names.standard("validation.constraints.NotNull");
  private static final String CAUSE =
      "@NotNull rejects nothing here: a primitive is never null, so a value that is left out passes"
          + " as 0 or false. Use the wrapper class, or in Kotlin a nullable type.";

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    for (Use use : Constraints.of(app).all()) {
      if (NOT_NULL.contains(use.type())
          && use.element() instanceof MemberNode member
          && Constraints.isProperty(member)
          && Types.isPrimitive(Types.typeOf(member))
          && Providers.of(app).mayJudge(use)) {
        // Another constraint may well reject the 0.
        verdicts.add(
            Constraints.of(app).on(member).size() == 1
                ? use.dead(CAUSE)
                : use.unknown("a primitive is never null"));
      }
    }
  }
}
