package dev.postil.check.rules.validation;

import dev.postil.check.beans.Beans;
import dev.postil.check.code.Instruction;
import dev.postil.check.endpoints.Endpoints;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.check.validation.Constraints;
import dev.postil.check.validation.MethodValidation;
import dev.postil.check.validation.Providers;
import dev.postil.check.validation.Trigger;
import dev.postil.check.validation.Triggers;
import dev.postil.check.validation.Validated;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.model.ClassNode;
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

  private static final String WEB = "org.springframework.web.";
  private static final List<String> CONFIGURERS =
      Names.in(
          WEB,
          "servlet.config.annotation.WebMvcConfigurer",
          "servlet.config.annotation.WebMvcConfigurationSupport",
          "reactive.config.WebFluxConfigurer",
          "reactive.config.WebFluxConfigurationSupport");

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
    Predicate<ClassNode> hasOtherValidator = otherValidators(app);
    List<Verdict> found = new ArrayList<>();
    for (Trigger trigger : Triggers.of(app).all()) {
      List<Use> lost =
          trigger.types().stream()
              .flatMap(type -> constraints.reachedFrom(type).stream())
              .filter(isDead)
              .toList();
      if (!lost.isEmpty() && isSkippedInSilence(trigger, hasOtherValidator, app)) {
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

  /** Own code that asks for a validator, and Boot's binding of properties, fail without one. */
  private static boolean isSkippedInSilence(
      Trigger trigger, Predicate<ClassNode> hasOther, Application app) {
    boolean isHandler =
        trigger.site().parent() instanceof MemberNode method
            && !Endpoints.of(app).at(method).isEmpty();
    return trigger.runs().isYes()
        && switch (trigger.kind()) {
          case REQUEST -> !hasOther.test(trigger.site().type());
          case METHOD -> !isHandler || !hasOther.test(trigger.site().type());
          case ENTITY -> true;
          case PROPERTIES, CODE, OTHER -> false;
        };
  }

  /**
   * The controllers whose binder is given a validator of Spring's kind, which needs no provider.
   */
  private static Predicate<ClassNode> otherValidators(Application app) {
    ClassPath path = app.classPath();
    boolean global =
        CONFIGURERS.stream()
                .flatMap(each -> path.subtypes(path.type(each)).stream())
                .filter(type -> !type.name().startsWith("org.springframework.") || path.isOwn(type))
                .flatMap(type -> type.members().stream())
                .anyMatch(each -> List.of("getValidator", "mvcValidator").contains(each.name()))
            || Beans.of(app).containers().stream()
                .flatMap(each -> each.elements("mvc:annotation-driven").stream())
                .anyMatch(each -> !each.what().attribute("validator").isEmpty());
    List<ClassNode> binders =
        path.uses(Endpoints.BIND + "InitBinder").stream()
            .filter(
                use ->
                    app.code().body(use.element()).instructions().stream()
                        .anyMatch(call -> maySetValidator(call, path)))
            .map(Use::owner)
            .toList();
    return controller ->
        global || binders.stream().anyMatch(each -> serves(each, controller, path));
  }

  private static boolean maySetValidator(Instruction call, ClassPath path) {
    return List.of("setValidator", "addValidators", "replaceValidators").contains(call.name())
        || call.target()
            .filter(path::isOwn)
            .filter(
                helper ->
                    helper.parameterTypes().stream()
                        .anyMatch(
                            each ->
                                Types.isA(
                                    path.type(each), "org.springframework.validation.DataBinder")))
            .isPresent();
  }

  private static boolean serves(ClassNode binder, ClassNode controller, ClassPath path) {
    Use advice = path.nearest(binder, Endpoints.BIND + "ControllerAdvice").orElse(null);
    if (advice == null) {
      return Types.isA(controller, binder.name()) || Types.isA(binder, controller.name());
    }
    List<String> packages =
        Names.join(
            advice.strings("value", "basePackages"),
            advice.strings("basePackageClasses").stream().map(Descriptors::packageOf).toList());
    List<String> types = advice.strings("assignableTypes");
    List<String> annotations = advice.strings("annotations");
    return (packages.isEmpty() && types.isEmpty() && annotations.isEmpty())
        || packages.stream().anyMatch(controller.name()::startsWith)
        || Types.isA(controller, types)
        || path.nearest(controller, annotations).isPresent();
  }
}
