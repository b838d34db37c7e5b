package dev.postil.check.web;

import dev.postil.check.beans.Beans;
import dev.postil.check.beans.Container;
import dev.postil.check.code.Instruction;
import dev.postil.check.config.Configuration;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.index.check.framework.KnownFrameworks;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.ParameterNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What the application adds to Spring's web layer that changes how handlers are found or called.
 */
public final class WebExtensions {
  private static final String S = "org.springframework.";
  private static final String W = S + "web.";

  private static final List<String> TEMPLATE_ENGINES =
      List.of(
          "org.thymeleaf.TemplateEngine",
          "freemarker.template.Configuration",
          "com.samskivert.mustache.Mustache",
          "groovy.text.markup.MarkupTemplateEngine",
          "org.apache.jasper.servlet.JspServlet",
          "io.undertow.jsp.JspServletBuilder",
          "gg.jte.TemplateEngine",
          "io.pebbletemplates.pebble.PebbleEngine");

  private static final List<String> RENDERERS =
      Names.in(
          W,
          "servlet.ViewResolver",
          "servlet.View",
          "servlet.RequestToViewNameTranslator",
          "servlet.mvc.method.annotation.ModelAndViewResolver",
          "method.support.HandlerMethodReturnValueHandler",
          "reactive.result.view.ViewResolver",
          "reactive.result.view.View",
          "reactive.HandlerResultHandler");

  private static final List<String> ARGUMENT_RESOLVERS =
      Names.join(
          KnownFrameworks.ARGUMENT_RESOLVERS, List.of(W + "bind.support.WebArgumentResolver"));

  private static final List<String> HANDLER_MAPPINGS =
      Names.in(
          W,
          "servlet.handler.AbstractHandlerMethodMapping",
          "reactive.result.method.AbstractHandlerMethodMapping");

  private static final Pattern PICKS_BY_CLASS =
      Pattern.compile("(get|has)Parameter(Type|Annotation)|isAssignableFrom|equals|areEqual");

  private final Application app;
  private final ClassPath path;
  private final Map<String, Boolean> answers = new HashMap<>();

  private WebExtensions(Application app) {
    this.app = app;
    this.path = app.classPath();
  }

  public static WebExtensions of(Application app) {
    return app.model(WebExtensions.class, WebExtensions::new);
  }

  /** Whether anything may render an object that a handler returns as part of a model. */
  public boolean mayRenderViews() {
    return answers.computeIfAbsent(
        "views",
        absent ->
            TEMPLATE_ENGINES.stream().anyMatch(path::has)
                || !Configuration.of(app).under("spring.mvc.view").isEmpty()
                || containers()
                    .anyMatch(each -> path.isInWar(each.start()) || each.unseen().isPresent())
                || hasElement("mvc:view-resolvers", "mvc:return-value-handlers")
                || names(
                    W + "servlet.config.annotation.ViewResolverRegistry",
                    W + "reactive.config.ViewResolverRegistry")
                || isAdded(RENDERERS, any -> true));
  }

  /** Whether an added resolver may supply a parameter that has no annotation. */
  public boolean mayResolveArguments() {
    return answers.computeIfAbsent(
        "arguments",
        absent -> hasElement("mvc:argument-resolvers") || isAdded(ARGUMENT_RESOLVERS, any -> true));
  }

  /** As {@link #mayResolveArguments}, without the own resolvers that ask only for other classes. */
  public boolean mayResolve(ParameterNode parameter) {
    return answers.computeIfAbsent(
            "arguments of libraries",
            absent ->
                hasElement("mvc:argument-resolvers")
                    || isAdded(ARGUMENT_RESOLVERS, type -> !path.isOwn(type)))
        || ARGUMENT_RESOLVERS.stream()
            .flatMap(name -> path.concrete(path.type(name)).stream())
            .filter(path::isOwn)
            .anyMatch(resolver -> !asksForOthers(resolver, parameter));
  }

  /** Whether a resolver picks parameters only by class literals, none of which fits this one. */
  private boolean asksForOthers(ClassNode resolver, ParameterNode parameter) {
    List<Instruction> test =
        Types.methods(resolver).stream()
            .filter(method -> method.name().equals("supportsParameter") && path.isOwn(method))
            .flatMap(method -> app.code().body(method).instructions().stream())
            .toList();
    Set<String> fitting = new HashSet<>();
    Types.classesIn(Types.genericType(parameter)).stream()
        .flatMap(name -> path.type(name).selfAndSupertypes().stream())
        .forEach(
            type -> {
              fitting.add(type.name());
              type.stored().forEach(each -> fitting.add(each.type()));
            });
    Stream.<ElementNode>of(parameter, parameter.parent(), parameter.type())
        .flatMap(each -> each.stored().stream())
        .forEach(each -> fitting.add(each.type()));
    // A literal that is compared with == is the operand of no instruction.
    return test.stream()
            .allMatch(
                each ->
                    each.kind() == Instruction.Kind.RETURN
                        || PICKS_BY_CLASS.matcher(each.name()).matches())
        && fitting.stream()
            .filter(name -> !name.equals("java.lang.Object"))
            .noneMatch(
                name ->
                    resolver.selfAndSupertypes().stream()
                        .filter(path::isOwn)
                        .anyMatch(level -> path.references().any(name, level::equals)))
        && test.size() > 1;
  }

  /**
   * Whether handlers may be found or registered in another way than by their class's annotation.
   */
  public boolean mayFindOtherHandlers() {
    return answers.computeIfAbsent(
        "handlers",
        absent ->
            HANDLER_MAPPINGS.stream()
                .anyMatch(
                    mapping ->
                        !app.code()
                                .calls(
                                    mapping,
                                    "registerMapping",
                                    "registerHandlerMethod",
                                    "detectHandlerMethods")
                                .isEmpty()
                            || path.subtypes(path.type(mapping)).stream()
                                .filter(
                                    type ->
                                        path.isOwn(type) || !KnownFrameworks.isSpringProject(type))
                                .flatMap(type -> type.members().stream())
                                .anyMatch(member -> member.name().equals("isHandler"))));
  }

  /** Whether own code names one of these classes, or a text of that name. */
  public boolean names(String... types) {
    return Stream.of(types).anyMatch(type -> path.references().any(type, path::isOwn));
  }

  /** Whether the application or a library beyond Spring sets up an implementation of these. */
  private boolean isAdded(List<String> interfaces, Predicate<ClassNode> among) {
    for (String name : interfaces) {
      ClassNode base = path.type(name);
      for (ClassNode type : path.subtypes(base)) {
        if (among.test(type)
            && !Names.of(type).equals("RedirectView")
            && (path.isOwn(type) || names(type.name()))) {
          return true;
        }
      }
      boolean declared =
          Beans.of(app).having(base).stream()
              .filter(bean -> among.test(bean.type()))
              .anyMatch(
                  bean ->
                      bean.definition().equals(bean.type())
                          || path.isOwn(bean.definition())
                          || !KnownFrameworks.isSpringProject(bean.definition().type()));
      if (declared
          || app.code()
              .inClassesNaming(name)
              .anyMatch(
                  each -> each.kind() == Instruction.Kind.LAMBDA && each.owner().equals(name))) {
        return true;
      }
    }
    return false;
  }

  private boolean hasElement(String... names) {
    return containers()
        .anyMatch(
            container -> Stream.of(names).anyMatch(name -> !container.elements(name).isEmpty()));
  }

  private Stream<Container> containers() {
    return Beans.of(app).containers().stream();
  }
}
