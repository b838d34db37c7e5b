package dev.postil.check.rules.validation;

import dev.postil.check.beans.Beans;
import dev.postil.check.endpoints.Endpoints;
import dev.postil.check.model.Application;
import dev.postil.check.path.Accessors;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.check.validation.Constraints;
import dev.postil.check.validation.MethodValidation;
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
import dev.postil.index.model.ParameterNode;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

@RuleInfo(
    id = "missing-validated",
    summary = "A bean has constraints that Spring is not asked to check")
final class MissingValidated implements Rule<Application> {
  private static final String UNMARKED =
      "The method's constraints are not checked, so invalid values pass. Spring validates the calls"
          + " of a bean only if its class has @Validated. Put @Validated on the class.";
  private static final String OLD_CONTROLLER =
      "The handler's constraints are not checked, so invalid requests pass. Before Spring 6.1, a"
          + " controller needs @Validated for that. Put @Validated on the class.";
  private static final String SWITCHED_OFF =
      "The method's constraints are not checked, so invalid values pass. @Validated on a class needs"
          + " a MethodValidationPostProcessor, and the context has none. Declare one as a static @Bean.";
  private static final String ON_PARAMETER =
      "The argument is not validated. Outside handlers, Spring does not read @Validated on a"
          + " parameter. Put @Valid on the parameter, and @Validated on the class.";
  private static final String PROPERTIES =
      "The constraints are not checked, so the application starts with invalid settings. Spring Boot"
          + " validates @ConfigurationProperties only with @Validated. Put @Validated on the class.";

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    Constraints constraints = Constraints.of(app);
    if (constraints.all().isEmpty() || Beans.of(app).containers().isEmpty()) {
      return;
    }
    app.classPath().uses(Triggers.PROPERTIES).forEach(use -> judgeProperties(use, app, verdicts));
    if (MethodValidation.of(app).isCustomized()) {
      return;
    }
    Stream.concat(
            constraints.all().stream(),
            app
                .classPath()
                .uses(Names.join(Constraints.VALID, List.of(Constraints.VALIDATED)))
                .stream())
        .flatMap(use -> Stream.ofNullable(use.member()))
        .distinct()
        .filter(method -> method.kind() == IndexedElement.Kind.METHOD)
        .filter(method -> !method.is(Modifier.PRIVATE | Modifier.STATIC))
        .forEach(method -> judgeMethod(method, app, verdicts));
  }

  private static void judgeProperties(Use properties, Application app, List<Verdict> verdicts) {
    ClassNode type = Types.typeOf(properties.element());
    Validated validated = Validated.of(app);
    if (Beans.of(app).isBean(type).isYes()
        && !validated.isSeen(type)
        && !validated.mayReachAnything()) {
      for (Use use : Constraints.of(app).reachedFrom(type)) {
        if (Providers.of(app).mayJudge(use) && !validated.isSeen(use.owner())) {
          verdicts.add(use.dead(PROPERTIES).at(properties.element()).withSubject(type.name()));
        }
      }
    }
  }

  private static void judgeMethod(MemberNode method, Application app, List<Verdict> verdicts) {
    MethodValidation methods = MethodValidation.of(app);
    Constraints constraints = Constraints.of(app);
    boolean handler = !Endpoints.of(app).at(method).isEmpty();
    // Libraries implement interfaces such as repositories and clients, and may validate for them.
    boolean onBean =
        app.classPath().concrete(method.type()).stream()
            .anyMatch(type -> Beans.of(app).isBeanItself(type).isYes());
    if (!onBean || (!handler && methods.isEntryPoint(method))) {
      return;
    }
    List<Use> lost = new ArrayList<>();
    // Validating the bean as an object checks its getters, and a setter's parameter is judged
    // there.
    boolean isObject =
        Validated.of(app).isSeen(method.type())
            || app.classPath().isOn(method.type(), Triggers.PROPERTIES);
    if (isObject
        && (Constraints.isProperty(method)
            || Accessors.isSetter(method)
            || method.parameterCount() == 0)) {
      return;
    }
    lost.addAll(constraints.within(method));
    for (ParameterNode parameter : method.parameters()) {
      lost.addAll(constraints.within(parameter));
      if (!handler) {
        List<ClassNode> held = constraints.held(Types.genericType(parameter));
        List<Use> below =
            held.stream().flatMap(type -> constraints.reachedFrom(type).stream()).toList();
        if (below.stream().anyMatch(Providers.of(app)::mayJudge)) {
          lost.addAll(constraints.cascades(parameter));
          if (constraints.cascades(parameter).isEmpty()) {
            app.classPath()
                .on(parameter, Constraints.VALIDATED)
                .forEach(use -> verdicts.add(verdict(use, ON_PARAMETER, app).at(method)));
          }
        }
      }
    }
    lost.removeIf(use -> !Providers.of(app).mayJudge(use));
    // @NotNull alone is often documentation.
    if (lost.stream().allMatch(Constraints::isNotNull) || !methods.covers(method).isNo()) {
      return;
    }
    boolean marked = app.classPath().concrete(method.type()).stream().anyMatch(methods::isMarked);
    if (!marked || methods.isSwitchedOn().isNo()) {
      String cause = marked ? SWITCHED_OFF : handler ? OLD_CONTROLLER : UNMARKED;
      lost.forEach(use -> verdicts.add(verdict(use, cause, app).at(method)));
    }
  }

  /**
   * The verdict on a constraint that nothing checks. Where the argument's class is validated
   * elsewhere, a second mark may be meant as a comment.
   */
  private static Verdict verdict(Use use, String cause, Application app) {
    boolean validatedElsewhere =
        !Constraints.of(app).isConstraint(use.type())
            && Constraints.of(app)
                .held(Types.genericType(CompilerCopiedAnnotations.declarationOf(use.element())))
                .stream()
                .anyMatch(Validated.of(app)::isSeen);
    return validatedElsewhere ? use.doubt(cause) : use.dead(cause);
  }
}
