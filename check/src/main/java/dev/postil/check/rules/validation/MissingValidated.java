package dev.postil.check.rules.validation;

import dev.postil.check.beans.Beans;
import dev.postil.check.code.Instruction;
import dev.postil.check.code.StaticTypes;
import dev.postil.check.endpoints.Endpoints;
import dev.postil.check.model.Application;
import dev.postil.check.path.Accessors;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.check.validation.Cascades;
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
import dev.postil.index.model.ElementNode;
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
  private static final String NO_PROXY =
      "The method's constraints are not checked, so invalid values pass. Spring validates calls in a"
          + " proxy, which cannot intercept a private, static or final method. Move them to a method that other beans call.";
  private static final String PAST_PROXY =
      "The method's constraints are not checked on a call from within its own bean, or on an"
          + " object made with new, since that passes no proxy. Call it through an injected reference.";
  private static final String INJECTED =
      "The constraint is not checked, so the application starts with an invalid setting. Spring does"
          + " not validate what @Value injects. Bind it in a @Validated @ConfigurationProperties class.";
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
    constraints.all().stream()
        .filter(use -> isOnInjectedValue(use, app))
        .forEach(use -> verdicts.add(use.dead(INJECTED)));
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
        .forEach(method -> judgeMethod(method, app, verdicts));
  }

  private static void judgeProperties(Use properties, Application app, List<Verdict> verdicts) {
    ClassNode type = Types.typeOf(properties.element());
    Validated validated = Validated.of(app);
    if (Beans.of(app).isBean(type).isYes()
        && !validated.isSeen(type)
        && !validated.mayReachAnything()) {
      Stream<ClassNode> nested =
          Constraints.of(app).properties(type).stream()
              .flatMap(each -> Cascades.of(app).held(Types.genericType(each)).stream());
      for (Use use :
          Stream.concat(Stream.of(type), nested)
              .flatMap(each -> Cascades.of(app).constraintsFrom(each).stream())
              .distinct()
              .toList()) {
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
    if (!handler && method.parameterCount() > 0 && holdsConstraints(method, app)) {
      lost.addAll(constraints.cascades(method));
    }
    for (ParameterNode parameter : method.parameters()) {
      lost.addAll(constraints.within(parameter));
      if (!handler) {
        if (holdsConstraints(parameter, app)) {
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
    if (lost.stream().allMatch(Constraints::mayDocument)) {
      return;
    }
    boolean marked = app.classPath().concrete(method.type()).stream().anyMatch(methods::isMarked);
    if (!methods.covers(method).isNo()) {
      judgeCalls(method, lost, app, verdicts);
    } else if (method.is(Modifier.PRIVATE | Modifier.STATIC)
        || (marked && method.is(Modifier.FINAL))) {
      lost.stream()
          .filter(
              use ->
                  marked
                      && methods.callsPastProxy(method).stream()
                          .noneMatch(call -> isCheckedBefore(use, call, app)))
          .forEach(use -> verdicts.add(verdict(use, NO_PROXY, app).at(method)));
    } else if (!marked || methods.isSwitchedOn().isNo()) {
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
            && held(CompilerCopiedAnnotations.declarationOf(use.element()), app)
                .anyMatch(Validated.of(app)::isSeen);
    return validatedElsewhere ? use.doubt(cause) : use.dead(cause);
  }

  /**
   * Judges the calls that pass no proxy. They give a note if the method has other callers, for whom
   * its constraints may be meant.
   */
  private static void judgeCalls(
      MemberNode method, List<Use> constraints, Application app, List<Verdict> verdicts) {
    MethodValidation methods = MethodValidation.of(app);
    List<Instruction> calls = methods.callsPastProxy(method);
    boolean only =
        !methods.isEntryPoint(method)
            && app.classPath().hierarchy(method).size() == 1
            && calls.size() == app.code().callers(method).size();
    for (Instruction call : methods.covers(method).isYes() ? calls : List.<Instruction>of()) {
      for (Use use : constraints) {
        if (!isCheckedBefore(use, call, app)) {
          verdicts.add(
              (only ? verdict(use, PAST_PROXY, app) : use.doubt(PAST_PROXY))
                  .at(call.element(), call.line())
                  .withDetail("calls " + Names.of(method)));
        }
      }
    }
  }

  /** Whether the argument for a constraint is the caller's parameter, which has that too. */
  private static boolean isCheckedBefore(Use use, Instruction call, Application app) {
    int index =
        CompilerCopiedAnnotations.declarationOf(use.element()) instanceof ParameterNode parameter
            ? StaticTypes.parameterIndex(call.arguments().get(parameter.index()))
            : -1;
    return index >= 0
        && call.element() instanceof MemberNode caller
        && app.classPath().hierarchy(caller.parameters().get(index)).stream()
            .flatMap(each -> Constraints.of(app).marks(each).stream())
            .anyMatch(each -> each.type().equals(use.type()));
  }

  private static boolean isOnInjectedValue(Use use, Application app) {
    ElementNode declaration = CompilerCopiedAnnotations.declarationOf(use.element());
    return app.classPath().isOn(declaration, "org.springframework.beans.factory.annotation.Value")
        && use.member() != null
        && use.member().kind() != IndexedElement.Kind.METHOD
        && !Constraints.mayDocument(use)
        && Beans.of(app).isBean(use.owner()).isYes()
        && !app.classPath().isOn(use.owner(), Triggers.PROPERTIES)
        && !Validated.of(app).isSeen(use.owner())
        && !Validated.of(app).mayReachAnything()
        && Providers.of(app).mayJudge(use);
  }

  private static boolean holdsConstraints(ElementNode declaration, Application app) {
    return held(declaration, app)
        .flatMap(type -> Cascades.of(app).constraintsFrom(type).stream())
        .anyMatch(Providers.of(app)::mayJudge);
  }

  /** The classes that a parameter or a result holds, in any class that has the method. */
  private static Stream<ClassNode> held(ElementNode declaration, Application app) {
    return app.classPath().concrete(declaration.type()).stream()
        .flatMap(type -> Cascades.of(app).held(StaticTypes.in(type, declaration)).stream());
  }
}
