package dev.postil.check.web;

import dev.postil.check.advice.Advisors;
import dev.postil.check.beans.Bean;
import dev.postil.check.beans.Beans;
import dev.postil.check.beans.Container;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.check.framework.KnownFrameworks;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.ParameterNode;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Whether Spring MVC or WebFlux calls a method: as a handler, or as a helper of handlers. */
public final class Controllers {
  private static final String S = "org.springframework.";
  public static final String BIND = S + "web.bind.annotation.";
  public static final String CONTROLLER = S + "stereotype.Controller";
  public static final String ADVICE = BIND + "ControllerAdvice";
  public static final String MAPPING = BIND + "RequestMapping";
  public static final String EXCHANGE = S + "web.service.annotation.HttpExchange";
  public static final String EXCEPTION_HANDLER = BIND + "ExceptionHandler";
  public static final String MODEL_ATTRIBUTE = BIND + "ModelAttribute";
  public static final String INIT_BINDER = BIND + "InitBinder";
  public static final String SINCE_6_1 = S + "core.annotation.AnnotatedMethod";

  /** The sources of a parameter that a client sends, and so reads too. */
  public static final List<String> SENT =
      Names.in(
          BIND,
          "RequestParam",
          "PathVariable",
          "RequestHeader",
          "CookieValue",
          "RequestPart",
          "RequestBody");

  /** Each says where a parameter comes from, and Spring heeds only one of them. */
  public static final List<String> SOURCES =
      Names.join(
          SENT,
          Names.in(
              BIND, "MatrixVariable", "RequestAttribute", "SessionAttribute", "ModelAttribute"));

  private static final String MVC_MAPPING =
      S + "web.servlet.mvc.method.annotation.RequestMappingHandlerMapping";
  private static final String FLUX_MAPPING =
      S + "web.reactive.result.method.annotation.RequestMappingHandlerMapping";

  private static final Answer NO_SERVER =
      Answer.unknown("its context may be started without a web server");

  /**
   * A method that the web layer calls on a bean.
   *
   * @param use the annotation that makes it do so, which the method may inherit
   * @param called yes or unknown. A yes describes the bean.
   */
  public record Handler(Bean bean, MemberNode method, Use use, Answer called) {}

  private final Application app;
  private final ClassPath path;
  private final List<String> mappings;
  private final Map<Container, Answer> stacks = new HashMap<>();
  private final List<Handler> all = new ArrayList<>();

  /** By the class of the bean and the method, and by everything that those extend or override. */
  private final Map<ElementNode, List<Handler>> byElement = new HashMap<>();

  private Controllers(Application app) {
    this.app = app;
    this.path = app.classPath();
    this.mappings = path.has(SINCE_6_1) ? List.of(MAPPING, EXCHANGE) : List.of(MAPPING);
    List<Bean> beans =
        Beans.of(app).containers().stream()
            .flatMap(container -> container.beans().stream())
            .filter(bean -> path.isOwn(bean.type()) && bean.kind() != Bean.Kind.INTERFACE)
            .toList();
    beans.stream().filter(bean -> isController(bean.type())).forEach(this::addController);
    beans.stream().filter(bean -> isAdvice(bean.type())).forEach(this::addAdvice);
  }

  public static Controllers of(Application app) {
    return app.model(Controllers.class, Controllers::new);
  }

  /** The annotations that map a request in this version of Spring. */
  public List<String> mappings() {
    return mappings;
  }

  /** Before Spring 6, a mapping on the class is enough. */
  public boolean isController(ClassNode type) {
    return path.nearest(type, CONTROLLER).isPresent()
        || (!path.has(KnownFrameworks.SINCE_SPRING_6) && path.nearest(type, MAPPING).isPresent());
  }

  public boolean isAdvice(ClassNode type) {
    return path.nearest(type, ADVICE).isPresent();
  }

  public boolean hasResponseBody(ClassNode controller, MemberNode method) {
    return Stream.of(method, controller)
        .anyMatch(each -> path.nearest(each, BIND + "ResponseBody").isPresent());
  }

  public boolean isMapped(Handler handler) {
    return mappings.contains(handler.use().type());
  }

  public List<Handler> all() {
    return all;
  }

  /** The handlers that are or override a method, or that a class or its subtypes have. */
  public List<Handler> at(ElementNode element) {
    return byElement.getOrDefault(element, List.of());
  }

  /** Whether a container maps requests to annotated methods. */
  public Answer servesRequests(Container container) {
    Answer stack = stacks.computeIfAbsent(container.served(), this::findStack);
    return stack.isYes() || container.served().equals(container) ? stack : NO_SERVER;
  }

  /** Whether the context that holds a bean does. */
  public Answer servesRequests(Bean bean) {
    return bean.container().served().beansOf(bean.type()).isEmpty()
        ? NO_SERVER
        : servesRequests(bean.container());
  }

  public boolean isReactive(Container container) {
    return container.has(MVC_MAPPING).isNo() && !container.has(FLUX_MAPPING).isNo();
  }

  private Answer findStack(Container container) {
    Answer mapped =
        Answer.best(
            Stream.concat(
                Stream.of(container.has(MVC_MAPPING), container.has(FLUX_MAPPING)),
                container.elements("mvc:annotation-driven").stream()
                    .map(Container.Loaded::presence)),
            Answer.YES);
    if (mapped.isNo()) {
      return Answer.unknown("Postil sees neither Spring MVC nor WebFlux on in " + container.name());
    }
    String servlet = S + "web.servlet.DispatcherServlet";
    boolean dispatched =
        !container.has(S + "http.server.reactive.HttpHandler").isNo()
            || path.references().any(S + "web.server.adapter.WebHttpHandlerBuilder", path::isOwn)
            || !container.has(servlet).isNo()
            || path.isInWar(container.start())
            || Types.isA(container.start(), S + "web.WebApplicationInitializer")
            || path.references().any(servlet, path::isOwn);
    return dispatched
        ? mapped.ifYes(reason -> "")
        : Answer.unknown("Postil sees no server that hands requests to " + container.name());
  }

  private void addController(Bean bean) {
    Answer called = bean.described().and(servesRequests(bean));
    boolean hidden =
        !Advisors.of(app).hasClassProxy(bean)
            && bean.type().selfAndSupertypes().stream()
                .noneMatch(each -> each.is(Modifier.INTERFACE) && isController(each))
            && Advisors.of(app).hasProxy(bean).isYes();
    if (hidden || !isController(Types.typeOf(bean.definition()))) {
      called =
          called.and(
              Answer.unknown(
                  "Spring may know "
                      + Names.of(bean.type())
                      + " only by a supertype that is no controller"));
    }
    int before = all.size();
    add(bean, mappings, called);
    addHelpers(
        bean,
        all.size() > before
            ? called
            : called.and(Answer.unknown(Names.of(bean.type()) + " maps no request")));
  }

  private void addAdvice(Bean bean) {
    Use advice = path.nearest(bean.type(), ADVICE).orElseThrow();
    // The context of a servlet sees the advice of its parent too.
    Answer applies =
        Answer.best(
            all.stream()
                .filter(each -> isMapped(each) && selects(advice, each.bean().type()))
                .filter(
                    each ->
                        each.bean().container().equals(bean.container())
                            || !bean.container().isAutoConfigured())
                .map(each -> each.called().ifYes(reason -> "")),
            Answer.unknown(
                Names.of(bean.type()) + " applies to none of the application's controllers"));
    addHelpers(bean, bean.described().and(applies));
  }

  private static boolean selects(Use advice, ClassNode controller) {
    List<String> packages = new ArrayList<>(advice.strings("value", "basePackages"));
    advice.strings("basePackageClasses").forEach(name -> packages.add(Descriptors.packageOf(name)));
    return advice
            .strings(
                "value", "basePackages", "basePackageClasses", "assignableTypes", "annotations")
            .isEmpty()
        || packages.stream()
            .anyMatch(name -> controller.name().startsWith(name.endsWith(".") ? name : name + "."))
        || Types.isA(controller, advice.strings("assignableTypes"))
        || controller.selfAndSupertypes().stream()
            .flatMap(each -> each.stored().stream())
            .anyMatch(each -> advice.strings("annotations").contains(each.type()));
  }

  private void addHelpers(Bean bean, Answer called) {
    Stream.of(EXCEPTION_HANDLER, MODEL_ATTRIBUTE, INIT_BINDER)
        .forEach(each -> add(bean, List.of(each), called));
  }

  private void add(Bean bean, List<String> annotations, Answer called) {
    if (bean.type().selfAndSupertypes().stream()
        .noneMatch(
            level -> annotations.stream().anyMatch(each -> level.uses(path.carriers(each))))) {
      return;
    }
    for (MemberNode method : Types.methods(bean.type())) {
      Use use = path.nearest(method, annotations).orElse(null);
      if (use != null) {
        Handler handler = new Handler(bean, method, use, called);
        all.add(handler);
        Stream.concat(path.hierarchy(method).stream(), bean.type().selfAndSupertypes().stream())
            .forEach(
                each -> byElement.computeIfAbsent(each, absent -> new ArrayList<>()).add(handler));
      }
    }
  }

  /** A parameter of a handler, then the same one of each method that it overrides. */
  public List<ParameterNode> declarations(Handler handler, int index) {
    return path.hierarchy(handler.method()).stream()
        .map(each -> ((MemberNode) each).parameters().get(index))
        .toList();
  }

  /** Whether one of these stands on a declaration of a handler's parameter. */
  public boolean isOnParameter(Handler handler, int index, List<String> annotations) {
    return declarations(handler, index).stream().anyMatch(each -> path.isOn(each, annotations));
  }

  public boolean isOnAnyParameter(Handler handler, List<String> annotations) {
    return handler.method().parameters().stream()
        .anyMatch(each -> isOnParameter(handler, each.index(), annotations));
  }

  /**
   * Whether Spring makes the object of a parameter that names no source, and fills it from the
   * request's parameters.
   */
  public boolean isBoundFromParameters(Handler handler, ParameterNode parameter) {
    return isOwnData(parameter)
        && declarations(handler, parameter.index()).stream().allMatch(this::isBare)
        && !mayComeFromModel(parameter, handler)
        && !WebExtensions.of(app).mayResolve(parameter);
  }

  /**
   * Whether Spring makes the object of a {@code @ModelAttribute} parameter, since no model has it.
   */
  public boolean isMadeAsModelAttribute(Handler handler, ParameterNode parameter) {
    return isOwnData(parameter)
        && isOnParameter(handler, parameter.index(), List.of(MODEL_ATTRIBUTE))
        && !mayComeFromModel(parameter, handler);
  }

  private boolean isOwnData(ParameterNode parameter) {
    ClassNode type = Types.typeOf(parameter);
    return Types.isA(type, "java.util.Collection", "reactor.core.publisher.Mono")
        ? Types.classesIn(Types.genericType(parameter)).stream()
            .map(path::type)
            .anyMatch(path::isOwn)
        : path.isOwn(type)
            && Types.isConcrete(type)
            && !Types.isA(type, "java.lang.Enum", "java.util.Map")
            && !isKnownToSpring(type);
  }

  private boolean isBare(ParameterNode parameter) {
    return parameter.stored().stream()
        .allMatch(
            each ->
                !each.isVisible()
                    || Set.of("Valid", "Validated", "Nullable", "NonNull")
                        .contains(Names.simple(each.type()))
                    || each.type().startsWith("io.swagger.")
                    || path.isOn(path.type(each.type()), Names.standard("validation.Constraint")));
  }

  private boolean mayComeFromModel(ParameterNode parameter, Handler handler) {
    return path.nearest(handler.bean().type(), BIND + "SessionAttributes").isPresent()
        || all.stream()
            .filter(each -> each.use().type().equals(Controllers.MODEL_ATTRIBUTE))
            .filter(each -> each.bean().equals(handler.bean()) || isAdvice(each.bean().type()))
            .anyMatch(
                each ->
                    each.method().typeName().equals("void")
                        || Types.classesIn(Types.genericType(each.method()))
                            .contains(parameter.typeName()));
  }

  /**
   * Whether Spring handles a type by itself. Spring has its own treatment for subtypes of its
   * types, such as a view or an entity.
   */
  public static boolean isKnownToSpring(ClassNode type) {
    return type.selfAndSupertypes().stream()
        .anyMatch(
            each ->
                !each.exists()
                    || Stream.of(
                            S + "web.",
                            S + "http.",
                            S + "ui.",
                            S + "validation.",
                            "java.security.",
                            "java.lang.CharSequence",
                            "org.reactivestreams.")
                        .anyMatch(each.name()::startsWith));
  }

  /** The values that a handler's mapping and its class's have for some members. */
  public List<String> mapped(Handler handler, String... members) {
    return Stream.concat(
            path.nearest(handler.bean().type(), mappings).stream(), Stream.of(handler.use()))
        .flatMap(use -> use.strings(members).stream())
        .toList();
  }
}
