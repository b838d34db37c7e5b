package dev.postil.check.rules.validation;

import dev.postil.check.beans.Beans;
import dev.postil.check.model.Application;
import dev.postil.check.path.Use;
import dev.postil.check.validation.Constraints;
import dev.postil.check.validation.MethodValidation;
import dev.postil.check.validation.Providers;
import dev.postil.check.validation.Validated;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.MemberNode;
import java.util.List;

@RuleInfo(id = "unvalidated-group", summary = "Nothing validates with a constraint's groups")
final class UnvalidatedGroup implements Rule<Application> {
  private static final String NAMED =
      "The constraint is not checked. Its class is validated, but never with one of its groups. Name"
          + " the group in @Validated or in the call of validate, or take it off the constraint.";
  private static final String DEFAULT =
      "The constraint is not checked. It is in the default group, and its class is validated only"
          + " with other groups. Let those extend Default, or name them on the constraint.";

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    for (Use use : Constraints.of(app).all()) {

      if (isLeftOut(use, app)
          && Providers.of(app).mayJudge(use)
          && !Providers.of(app).areReconfigured()) {
        List<String> groups = Constraints.groups(use);
        // A group that is used for other classes may have been left out here on purpose.
        boolean used = groups.stream().anyMatch(group -> mayBeUsed(group, app));
        String cause = groups.contains(Constraints.DEFAULT) ? DEFAULT : NAMED;
        verdicts.add((used ? use.doubt(cause) : use.dead(cause)).withDetail(use.name()));
      }
    }
  }

  /**
   * Whether anything may validate with a group. The callers of a library may validate with any
   * group.
   */
  private static boolean mayBeUsed(String group, Application app) {
    return group.equals(Constraints.DEFAULT)
        || Beans.of(app).containers().isEmpty()
        || !Validated.of(app).withGroup(group).isNo()
        || app.code()
            .inClassesNaming(group)
            .anyMatch(
                each ->
                    each.arguments().stream()
                        .anyMatch(value -> value.classLiterals().contains(group)));
  }

  /** Whether the object or the call is validated, but with other groups. */
  private static boolean isLeftOut(Use use, Application app) {
    MemberNode member = use.member();
    if (member == null || Constraints.isProperty(member)) {
      return Validated.of(app).reaches(use.owner()).isYes() && Validated.of(app).checks(use).isNo();
    }
    MethodValidation methods = MethodValidation.of(app);
    return !methods.isInGroups(use, member)
        && methods.covers(member).isYes()
        && !methods.isCustomized()
        && app.classPath().concrete(member.type()).size() == 1;
  }
}
