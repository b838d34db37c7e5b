package dev.postil.check.rules.validation;

import dev.postil.check.code.Instruction;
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
import dev.postil.check.validation.Validated;
import dev.postil.index.IndexedElement;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.check.framework.CompilerCopiedAnnotations;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.ParameterNode;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

@RuleInfo(
    id = "constraint-on-parameter",
    summary = "A property's constraint is only on a constructor's or setter's parameter")
final class ConstraintOnParameter implements Rule<Application> {
  private static final String JAVA =
      "The annotation is not read when the object is validated, so invalid values pass. Validation"
          + " reads fields and getters, and not the parameters of constructors, factories or"
          + " setters. Move it to the field or the getter.";
  private static final String KOTLIN =
      "The annotation is not read when the object is validated, so invalid values pass. Kotlin put"
          + " it on a parameter or on the property, and validation reads only fields and getters."
          + " Give it the use-site target field, on a val or var.";

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    Constraints constraints = Constraints.of(app);
    Stream.concat(constraints.all().stream(), app.classPath().uses(Constraints.VALID).stream())
        .forEach(
            use -> {
              if (CompilerCopiedAnnotations.declarationOf(use.element())
                      instanceof ParameterNode parameter
                  && isLost(use, parameter, app)) {
                verdicts.add(dead(use).at(parameter.parent()));
              }
            });
    constraints.onKotlinProperties().forEach(use -> judgeProperty(use, app, verdicts));
  }

  private static Verdict dead(Use use) {
    return use.owner().isKotlin()
        ? use.dead(KOTLIN).withDetail("write @field:" + Names.simple(use.type()))
        : use.dead(JAVA).withDetail(use.name());
  }

  private static boolean isLost(Use use, ParameterNode parameter, Application app) {
    MemberNode method = parameter.parent();
    boolean constructor = method.kind() == IndexedElement.Kind.CONSTRUCTOR;
    boolean plain = constructor || Accessors.isSetter(method);
    // Kotlin copies a constructor's annotations to the parameters of copy().
    if ((!plain && (Constraints.mayDocument(use) || use.owner().isKotlin()))
        || !Providers.of(app).mayJudge(use)) {
      return false;
    }
    ClassNode type = method.type();
    if (!(constructor && type.isKotlin()) && !Validated.of(app).isSeen(type)) {
      return false;
    }
    List<MemberNode> property = Parameters.propertyOf(parameter, app);
    if (property.isEmpty() || !Parameters.twins(use, property, app).isEmpty()) {
      return false;
    }
    return constructor
        ? !isCdiBean(type, app.classPath()) && !mayValidateConstructor(type, app)
        : MethodValidation.of(app).covers(method).isNo()
            && !MethodValidation.of(app).isCustomized()
            && !isCdiBean(type, app.classPath());
  }

  /**
   * Whether a class may be a CDI bean. CDI validates the calls of its beans' constructors and
   * methods.
   */
  private static boolean isCdiBean(ClassNode type, ClassPath path) {
    return Names.standard("enterprise.inject.spi.CDI").stream().anyMatch(path::has)
        && (path.isOn(
                type,
                Names.standard(
                    "enterprise.context.NormalScope",
                    "inject.Scope",
                    "enterprise.inject.Stereotype"))
            || Types.constructors(type).stream()
                .anyMatch(each -> path.isOn(each, Names.standard("inject.Inject"))));
  }

  /**
   * Whether own code may validate a class's constructors. A caller that names classes is taken to
   * validate only those.
   */
  private static boolean mayValidateConstructor(ClassNode type, Application app) {
    for (Instruction call : app.code().calls("validateConstructorParameters")) {
      List<String> named =
          call.arguments().get(0).sources().stream()
              .flatMap(source -> source.receiver().classLiterals().stream())
              .toList();
      if (named.isEmpty() || named.contains(type.name())) {
        return true;
      }
    }
    return false;
  }

  /**
   * Judges a constraint on a Kotlin property. A constraint that is declared in Kotlin may have the
   * property as its default target.
   */
  private static void judgeProperty(Use use, Application app, List<Verdict> verdicts) {
    String holder = Objects.requireNonNull(use.member()).name();
    List<MemberNode> property =
        Accessors.of(
            use.owner(), Accessors.withoutPrefix(holder.substring(0, holder.indexOf('$'))));
    if (!property.isEmpty()
        && Providers.of(app).mayJudge(use)
        && Parameters.twins(use, property, app).isEmpty()) {
      verdicts.add(dead(use).at(property.get(0)));
    }
  }
}
