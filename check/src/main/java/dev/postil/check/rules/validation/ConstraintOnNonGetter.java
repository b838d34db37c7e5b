package dev.postil.check.rules.validation;

import dev.postil.check.beans.Beans;
import dev.postil.check.code.Instruction;
import dev.postil.check.code.StaticTypes;
import dev.postil.check.model.Application;
import dev.postil.check.path.Accessors;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.check.validation.Constraints;
import dev.postil.check.validation.MethodValidation;
import dev.postil.check.validation.Parameters;
import dev.postil.check.validation.Providers;
import dev.postil.check.validation.Triggers;
import dev.postil.check.validation.Validated;
import dev.postil.index.IndexedElement;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.check.framework.CompilerCopiedAnnotations;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.List;

@RuleInfo(
    id = "constraint-on-non-getter",
    summary = "A constraint is on a member that validation does not read")
final class ConstraintOnNonGetter implements Rule<Application> {
  private static final String METHOD =
      "The constraint is not checked when the object is validated. Of methods, validation reads only"
          + " getX(), and isX() with the primitive result boolean. Rename the method, or"
          + " change its result.";
  private static final String STATIC =
      "The constraint is never checked, since validation passes over static members. Make it a"
          + " member of the instance.";

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    for (Use use : Constraints.of(app).all()) {
      if (CompilerCopiedAnnotations.declarationOf(use.element()) instanceof MemberNode member
          && member.parameterCount() == 0
          && (member.kind() == IndexedElement.Kind.METHOD
              || member.kind() == IndexedElement.Kind.FIELD)
          && !Providers.of(app).read(member)
          && Providers.of(app).mayJudge(use)
          && isData(member.type(), app)) {
        // @NotNull on what is no property is often documentation.
        boolean documents =
            Constraints.mayDocument(use) && (member.isExecutable() || member.is(Modifier.FINAL));
        boolean isStatic = member.is(Modifier.STATIC);
        if (!documents && (isStatic || isLost(use, member, app))) {
          verdicts.add(use.dead(isStatic ? STATIC : METHOD).at(member));
        } else if (!isStatic && isFluentGetter(member, app) && isLost(use, member, app)) {
          verdicts.add(use.doubt(METHOD).at(member));
        }
      }
    }
  }

  private static boolean isData(ClassNode type, Application app) {
    return Types.isRecord(type)
        || Validated.of(app).isSeen(type)
        || !Constraints.of(app).ofObjects(type).isEmpty();
  }

  private static boolean isLost(Use use, MemberNode method, Application app) {
    ClassPath path = app.classPath();
    ClassNode type = method.type();
    // The compiler copies a record component's constraint to its accessor.
    List<MemberNode> field = Accessors.of(type, method.name());
    if (!Parameters.twins(use, field, app).isEmpty() || Providers.of(app).areReconfigured()) {
      return false;
    }
    boolean managed =
        !MethodValidation.of(app).covers(method).isNo()
            || MethodValidation.of(app).isEntryPoint(method)
            || (!Validated.of(app).isSeen(type)
                && (Beans.of(app).hasStereotype(type) && !path.isOn(type, Triggers.PROPERTIES)))
            || path.isOn(
                type,
                Names.standard(
                    "enterprise.context.NormalScope",
                    "inject.Scope",
                    "ejb.Stateless",
                    "ws.rs.Path"));
    return !managed
        && app.code().calls("validateReturnValue").stream()
            .noneMatch(call -> mayBeGiven(call, type, path));
  }

  private static boolean mayBeGiven(Instruction call, ClassNode type, ClassPath path) {
    return StaticTypes.of(call.arguments().get(0), call.body()).stream()
        .anyMatch(
            given ->
                StaticTypes.isOpen(given)
                    || Types.classesIn(given).stream()
                        .anyMatch(
                            name ->
                                Types.isA(type, name) || Types.isA(path.type(name), type.name())));
  }

  /** Whether a method of a validated class has the name of a field. */
  private static boolean isFluentGetter(MemberNode method, Application app) {
    return Validated.of(app).isSeen(method.type())
        && !Accessors.of(method.type(), method.name()).isEmpty();
  }
}
