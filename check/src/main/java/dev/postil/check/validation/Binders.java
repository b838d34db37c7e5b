package dev.postil.check.validation;

import dev.postil.check.beans.Beans;
import dev.postil.check.code.Body;
import dev.postil.check.code.Instruction;
import dev.postil.check.endpoints.Endpoints;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.model.ClassNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The validators of Spring's own kind, which need no provider, that controllers' binders get. */
public final class Binders {
  private static final String WEB = "org.springframework.web.";
  private static final List<String> CONFIGURERS =
      Names.in(
          WEB,
          "servlet.config.annotation.WebMvcConfigurer",
          "servlet.config.annotation.WebMvcConfigurationSupport",
          "reactive.config.WebFluxConfigurer",
          "reactive.config.WebFluxConfigurationSupport");

  private static final List<String> ADAPTERS =
      Names.in(
          "org.springframework.validation.beanvalidation.",
          "LocalValidatorFactoryBean",
          "SpringValidatorAdapter",
          "OptionalValidatorFactoryBean");

  private final ClassPath path;
  private final List<ClassNode> configurers;
  private final boolean setInXml;
  private final List<ClassNode> adding = new ArrayList<>();
  private final List<ClassNode> replacing = new ArrayList<>();

  private Binders(Application app) {
    this.path = app.classPath();
    this.configurers =
        CONFIGURERS.stream()
            .flatMap(each -> path.subtypes(path.type(each)).stream())
            .filter(type -> !type.name().startsWith("org.springframework.") || path.isOwn(type))
            .filter(
                type ->
                    type.members().stream()
                        .filter(
                            each -> List.of("getValidator", "mvcValidator").contains(each.name()))
                        .anyMatch(each -> !returnsOnlyNull(app.code().body(each))))
            .toList();
    this.setInXml =
        Beans.of(app).containers().stream()
            .flatMap(each -> each.elements("mvc:annotation-driven").stream())
            .anyMatch(each -> !each.what().attribute("validator").isEmpty());
    for (Use use : path.uses(Endpoints.BIND + "InitBinder")) {
      for (Instruction call : app.code().body(use.element()).instructions(Instruction.Kind.CALL)) {
        if (List.of("setValidator", "replaceValidators").contains(call.name())) {
          replacing.add(use.owner());
        } else if (call.name().equals("addValidators") || handsBinderOn(call)) {
          adding.add(use.owner());
        }
      }
    }
  }

  public static Binders of(Application app) {
    return app.model(Binders.class, Binders::new);
  }

  private boolean handsBinderOn(Instruction call) {
    return call.target().filter(path::isOwn).stream()
        .flatMap(helper -> helper.parameterTypes().stream())
        .anyMatch(each -> Types.isA(path.type(each), "org.springframework.validation.DataBinder"));
  }

  /** Whether a controller's binder may have such a validator, alone or beside Bean Validation. */
  public boolean mayAddValidator(ClassNode controller) {
    return setInXml
        || !configurers.isEmpty()
        || Stream.concat(adding.stream(), replacing.stream())
            .anyMatch(each -> serves(each, controller));
  }

  /** Whether a controller's binder is certain to keep Bean Validation. */
  Answer keepsConstraints(ClassNode controller) {
    return Stream.concat(
            replacing.stream().filter(each -> serves(each, controller)),
            configurers.stream()
                .filter(
                    type ->
                        ADAPTERS.stream()
                            .noneMatch(each -> path.references().any(each, path::isOwn))))
        .findFirst()
        .map(type -> Answer.unknown(Names.of(type) + " may put another validator in its place"))
        .orElse(Answer.YES);
  }

  private boolean serves(ClassNode binder, ClassNode controller) {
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

  /**
   * Whether a method does nothing but return. springdoc's configurer has such a {@code
   * getValidator}.
   */
  private static boolean returnsOnlyNull(Body body) {
    return !body.instructions().isEmpty()
        && body.instructions().stream().allMatch(each -> each.kind() == Instruction.Kind.RETURN);
  }
}
