package dev.postil.check.rules.validation;

import dev.postil.check.beans.Beans;
import dev.postil.check.endpoints.Endpoint;
import dev.postil.check.endpoints.Endpoints;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Use;
import dev.postil.check.validation.Binders;
import dev.postil.check.validation.Cascades;
import dev.postil.check.validation.Constraints;
import dev.postil.check.validation.MethodValidation;
import dev.postil.check.validation.Providers;
import dev.postil.check.validation.Trigger;
import dev.postil.check.validation.Triggers;
import dev.postil.check.validation.Validated;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.MemberNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

@RuleInfo(id = "no-validator", summary = "No provider of Bean Validation is on the path")
final class NoValidator implements Rule<Application> {
  private static final String CAUSE =
      "No constraint is checked, so invalid values pass. The path has the API of Bean Validation"
          + " but no provider, and the framework then skips validation. Add Hibernate Validator,"
          + " in Spring Boot through spring-boot-starter-validation.";

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    Constraints constraints = Constraints.of(app);
    if (constraints.all().isEmpty() || !Providers.of(app).areAbsent()) {
      return;
    }
    ClassPath path = app.classPath();
    Predicate<Use> isDead =
        use ->
            path.isOwn(use.element())
                && !path.isInWar(use.owner())
                && !Beans.of(app).isAmongTests(use.owner())
                && !constraints.isReadByOwnCode(use.type());
    List<Verdict> found = new ArrayList<>();
    for (Trigger trigger : Triggers.of(app).all()) {
      List<Use> lost =
          trigger.types().stream()
              .flatMap(type -> Cascades.of(app).constraintsFrom(type).stream())
              .filter(isDead)
              .toList();
      if (!lost.isEmpty() && isSkippedInSilence(trigger, app)) {
        path.hierarchy(trigger.site()).stream()
            .flatMap(
                site ->
                    path
                        .on(site, Names.join(Constraints.VALID, List.of(Constraints.VALIDATED)))
                        .stream())
            .filter(isDead)
            .forEach(mark -> found.add(mark.dead(CAUSE)));
        lost.forEach(use -> found.add(use.dead(CAUSE)));
      }
    }
    // A body's constraints are meant for requests, even if its parameter lacks @Valid too.
    for (Endpoint endpoint : Endpoints.of(app).all()) {
      if (endpoint.served().isYes()
          && !Binders.of(app).mayAddValidator(endpoint.controller())
          && !Validated.of(app).mayReachAnything()) {
        endpoint.method().parameters().stream()
            .filter(Endpoints.of(app)::isBody)
            .flatMap(body -> Cascades.of(app).held(Triggers.of(app).bound(endpoint, body)).stream())
            .filter(type -> !Validated.of(app).isSeen(type))
            .flatMap(type -> Cascades.of(app).constraintsFrom(type).stream())
            .filter(use -> isDead.test(use) && !Constraints.mayDocument(use))
            .forEach(use -> found.add(use.dead(CAUSE)));
      }
    }
    for (Use use : constraints.all()) {
      if (isDead.test(use)
          && use.member() != null
          && MethodValidation.of(app).covers(use.member()).isYes()) {
        found.add(use.dead(CAUSE));
      }
    }
    if (!found.isEmpty()) {
      constraints.all().stream()
          .filter(isDead)
          .filter(use -> !Validated.of(app).isSeen(use.owner()))
          .forEach(use -> found.add(use.dead(CAUSE)));
      // A record's copies of an annotation count once.
      found.stream().distinct().forEach(each -> verdicts.add(each.foldedBy("provider")));
    }
  }

  /**
   * Whether validation is skipped with no error. Own code that asks for a validator, and Boot's
   * binding of properties, fail without one.
   */
  private static boolean isSkippedInSilence(Trigger trigger, Application app) {
    boolean isHandler =
        trigger.site().parent() instanceof MemberNode method
            && !Endpoints.of(app).at(method).isEmpty();
    return trigger.runs().isYes()
        && switch (trigger.kind()) {
          case REQUEST -> !Binders.of(app).mayAddValidator(trigger.site().type());
          case METHOD -> !isHandler || !Binders.of(app).mayAddValidator(trigger.site().type());
          case ENTITY -> true;
          case PROPERTIES, CODE, OTHER -> false;
        };
  }
}
