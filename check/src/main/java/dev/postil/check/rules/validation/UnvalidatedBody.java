package dev.postil.check.rules.validation;

import dev.postil.check.endpoints.Endpoint;
import dev.postil.check.endpoints.Endpoints;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.check.validation.Cascades;
import dev.postil.check.validation.Constraints;
import dev.postil.check.validation.Providers;
import dev.postil.check.validation.Triggers;
import dev.postil.check.validation.Validated;
import dev.postil.generics.TypeTree;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.ParameterNode;
import java.util.List;

@RuleInfo(
    id = "unvalidated-body",
    summary = "A request is bound to a class with constraints, but not validated")
final class UnvalidatedBody implements Rule<Application> {
  private static final String UNMARKED =
      "The constraints of the bound object are not checked, so invalid requests pass. Spring"
          + " validates it only if the parameter has @Valid or @Validated. Add @Valid to the parameter.";
  private static final String ENTITY =
      "The constraints of the body are not checked, so invalid requests pass. Spring MVC does not"
          + " validate what an HttpEntity holds. Take the body with @Valid @RequestBody.";
  private static final String ELEMENTS =
      "The constraints of the elements are not checked, so invalid requests pass. Spring's binder"
          + " validates the collection, and not what it holds. Write List<@Valid T>, and before"
          + " Spring 6.1 also put @Validated on the controller.";

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    if (Constraints.of(app).all().isEmpty()
        || Endpoints.of(app).all().isEmpty()
        || Validated.of(app).mayReachAnything()) {
      return;
    }
    for (Endpoint endpoint : Endpoints.of(app).all()) {
      for (ParameterNode parameter : endpoint.method().parameters()) {
        boolean body = Endpoints.of(app).isBody(parameter);
        if (endpoint.served().isYes() && (body || isForm(endpoint, parameter, app.classPath()))) {
          judge(endpoint, parameter, body, app, verdicts);
        }
      }
    }
  }

  /**
   * Whether a bound object is submitted data. A class that a query or a search binds often has its
   * constraints for another purpose.
   */
  private static boolean isForm(Endpoint endpoint, ParameterNode parameter, ClassPath path) {
    return (path.nearest(parameter, Endpoints.BIND + "ModelAttribute").isPresent()
            || (hasErrors(endpoint.method())
                && path.hierarchy(parameter).stream().allMatch(each -> each.stored().isEmpty())))
        && path.nearest(endpoint.method(), Endpoints.MAPPINGS).stream()
            .map(mapping -> mapping.strings("method"))
            .anyMatch(
                methods ->
                    methods.isEmpty()
                        ? hasErrors(endpoint.method())
                        : methods.stream().anyMatch(List.of("POST", "PUT", "PATCH")::contains));
  }

  private static void judge(
      Endpoint endpoint,
      ParameterNode parameter,
      boolean body,
      Application app,
      List<Verdict> verdicts) {
    Constraints constraints = Constraints.of(app);
    Validated validated = Validated.of(app);
    ClassPath path = app.classPath();
    boolean marked =
        Triggers.of(app).binderMark(parameter).isPresent()
            || !constraints.cascades(parameter).isEmpty();
    if (path.hierarchy(parameter).stream()
        .flatMap(each -> constraints.on(each).stream())
        .anyMatch(Constraints::isCustom)) {
      return;
    }
    TypeTree<String> bound = Triggers.of(app).bound(endpoint, parameter);
    boolean isContainer =
        !(bound instanceof TypeTree.Named<String> named) || path.type(named.type()).tableId() < 0;
    List<ClassNode> held =
        Cascades.of(app).held(bound).stream().flatMap(Cascades.of(app)::orSubclasses).toList();
    boolean validatedWrapper =
        !isContainer && !held.isEmpty() && validated.objects().containsKey(held.get(0));
    for (ClassNode type : marked && validatedWrapper ? List.<ClassNode>of() : held) {
      List<Use> lost =
          validated.objects().containsKey(type)
              ? List.of()
              : Cascades.of(app).constraintsFrom(type).stream()
                  .filter(Providers.of(app)::mayJudge)
                  .toList();
      // @NotNull alone is often there for API documentation.
      boolean certain =
          !lost.stream().allMatch(Constraints::mayDocument)
              && (body || hasErrors(endpoint.method()));
      String cause =
          Triggers.of(app).isUnboundEntity(parameter) ? ENTITY : marked ? ELEMENTS : UNMARKED;
      for (Use use : lost) {
        // An inherited or a nested constraint may be checked through another class.
        Verdict verdict =
            Verdict.of(
                certain ? Verdict.Kind.DEAD : Verdict.Kind.DOUBT,
                validated.isSeen(use.owner()) ? parameter : use.element(),
                use.type(),
                cause);
        verdicts.add(
            verdict
                .at(path.isOwn(endpoint.method()) ? endpoint.method() : endpoint.controller())
                .withSubject(type.name())
                .withDetail(Names.of(type)));
      }
    }
  }

  /**
   * Whether a handler takes the errors of a bound object. A handler that takes the binder's errors
   * expects validation.
   */
  private static boolean hasErrors(MemberNode handler) {
    return handler.parameters().stream()
        .anyMatch(each -> Types.isA(Types.typeOf(each), "org.springframework.validation.Errors"));
  }
}
