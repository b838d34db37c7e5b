package dev.postil.check.rules.spring;

import dev.postil.check.beans.Bean;
import dev.postil.check.beans.Beans;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.check.web.Controllers;
import dev.postil.check.web.Controllers.Handler;
import dev.postil.check.web.WebExtensions;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.AnnotationNode;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.ParameterNode;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

@RuleInfo(
    id = "not-a-handler",
    summary = "Spring's web layer does not look for the annotation there")
final class NotAHandler implements Rule<Application> {
  private static final String S = "org.springframework.";

  /** The annotations that are lost with a method's mapping. */
  private static final List<String> OF_HANDLERS =
      Names.join(
          Controllers.SOURCES,
          Names.in(Controllers.BIND, "ResponseBody", "ResponseStatus", "CrossOrigin"));

  private static final List<String> JAX_RS_RUNTIMES =
      List.of(
          "org.glassfish.jersey.server.ResourceConfig",
          "com.sun.jersey.api.core.ResourceConfig",
          "org.jboss.resteasy.core.SynchronousDispatcher",
          "org.apache.cxf.jaxrs.JAXRSServerFactoryBean");

  private static final List<String> ON_METHODS =
      Names.standard(
          "ws.rs.GET",
          "ws.rs.POST",
          "ws.rs.PUT",
          "ws.rs.PATCH",
          "ws.rs.DELETE",
          "ws.rs.Path",
          "ws.rs.Produces",
          "ws.rs.Consumes");

  private static final List<String> ON_PARAMETERS =
      Names.standard(
          "ws.rs.PathParam",
          "ws.rs.QueryParam",
          "ws.rs.FormParam",
          "ws.rs.HeaderParam",
          "ws.rs.CookieParam",
          "ws.rs.MatrixParam",
          "ws.rs.DefaultValue",
          "websocket.server.PathParam");

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    for (Use use : path.uses(Controllers.MAPPING)) {
      if (isOnlyInOtherBeans(use, false, app)
          && !mayDescribeClient(use.owner(), path)
          && !WebExtensions.of(app).mayFindOtherHandlers()) {
        Verdict mapping =
            use.dead(
                "No request is mapped: Spring looks for mappings only in controllers, and this bean is none. Put @Controller or @RestController on its class, or remove the mapping.");
        verdicts.add(mapping);
        if (use.element() instanceof MemberNode method
            && Controllers.of(app).at(method).isEmpty()) {
          Stream.concat(Stream.of(method), method.parameters().stream())
              .flatMap(element -> path.on(element, OF_HANDLERS).stream())
              .forEach(each -> verdicts.add(each.dead(mapping.cause()).at(method)));
        }
      }
    }
    for (Use use :
        path.uses(
            Controllers.EXCEPTION_HANDLER, Controllers.INIT_BINDER, Controllers.MODEL_ATTRIBUTE)) {
      if (use.element() instanceof MemberNode
          && isOnlyInOtherBeans(use, true, app)
          && !WebExtensions.of(app).mayFindOtherHandlers()
          && !WebExtensions.of(app)
              .names(
                  S + "web.method.annotation.ExceptionHandlerMethodResolver",
                  S + "web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver")) {
        verdicts.add(
            use.dead(
                "Spring never calls the method: it looks for it only in controllers and controller advice, and this bean is neither. Put @ControllerAdvice or @RestControllerAdvice on its class."));
      }
    }
    for (Use use : path.uses(Names.join(ON_METHODS, ON_PARAMETERS))) {
      judgeForeign(use, app).ifPresent(verdicts::add);
    }
  }

  /**
   * Whether the annotation's class gives beans in a web application, and none is of the right kind.
   */
  private static boolean isOnlyInOtherBeans(Use use, boolean adviceCounts, Application app) {
    ClassPath path = app.classPath();
    Controllers controllers = Controllers.of(app);
    List<Bean> beans = Beans.of(app).having(use.owner());
    return !beans.isEmpty()
        && path.concrete(use.owner()).stream()
            .noneMatch(
                type ->
                    controllers.isController(type) || (adviceCounts && controllers.isAdvice(type)))
        && beans.stream()
            .allMatch(
                bean ->
                    Types.isConcrete(bean.type())
                        && controllers.servesRequests(bean).isYes()
                        && !mayBeServedByOthers(bean.type(), path))
        && !WebExtensions.of(app).names(use.type());
  }

  /**
   * Whether another framework may map a class's methods. Spring Data REST, the actuator and RPC
   * frameworks each mark their handlers in their own way.
   */
  private static boolean mayBeServedByOthers(ClassNode type, ClassPath path) {
    return Types.missingSupertype(type).isPresent()
        || type.selfAndSupertypes().stream()
            .flatMap(each -> each.stored().stream())
            .map(each -> path.type(each.type()))
            .flatMap(
                each ->
                    Stream.concat(
                        Stream.of(each), each.annotations().stream().map(AnnotationNode::type)))
            .anyMatch(
                each ->
                    !path.isOwn(each)
                        && !each.name().startsWith(S + "stereotype.")
                        && !each.name().startsWith(Controllers.BIND)
                        && !each.name().startsWith(S + "context.")
                        && !each.name().startsWith(S + "transaction.")
                        && Names.of(each).matches(".*(Controller|Endpoint|Service|Schema|Client)"));
  }

  /**
   * Whether a mapping may describe a client and no handler. A client's fallback implements the
   * interface whose mappings Feign reads.
   */
  private static boolean mayDescribeClient(ClassNode owner, ClassPath path) {
    return owner.is(Modifier.INTERFACE) && path.has("feign.Contract");
  }

  private static Optional<Verdict> judgeForeign(Use use, Application app) {
    ClassPath path = app.classPath();
    MemberNode method = use.member();
    if (method == null || !method.isExecutable() || use.owner().is(Modifier.INTERFACE)) {
      return Optional.empty();
    }
    Controllers controllers = Controllers.of(app);
    Handler handler =
        controllers.at(method).stream().filter(controllers::isMapped).findFirst().orElse(null);
    boolean runtime = path.isInWar(use.owner()) || JAX_RS_RUNTIMES.stream().anyMatch(path::has);
    List<Bean> beans = Beans.of(app).having(use.owner());
    if (beans.isEmpty()
        || !beans.stream()
            .allMatch(
                bean ->
                    (controllers.isController(bean.type()) || (!runtime && isUnread(use, path)))
                        && controllers.servesRequests(bean).isYes())
        || (runtime
            && (handler == null
                || path.nearest(method, Names.standard("ws.rs.HttpMethod", "ws.rs.Path"))
                    .isPresent()))
        || WebExtensions.of(app).names(use.type())) {
      return Optional.empty();
    }
    if (handler == null) {
      return use.element().equals(method) && !WebExtensions.of(app).mayFindOtherHandlers()
          ? Optional.of(
              use.dead(
                  "No request is mapped: Spring does not read JAX-RS annotations, and no JAX-RS runtime is on the path. Use @GetMapping and its kin."))
          : Optional.empty();
    }
    return Optional.of(
        happensAnyway(use, handler, app)
            ? use.unknown("Spring does not read it, but may do the same here without it")
            : use.dead(
                "Spring does not read this annotation of another web framework on its handlers. Use Spring's own: @PathVariable, @RequestParam, @RequestHeader, @CookieValue, or a member of the mapping."));
  }

  /** Whether no library but those that describe an API names an annotation of JAX-RS. */
  private static boolean isUnread(Use use, ClassPath path) {
    String prefix = use.type().substring(0, use.type().indexOf('.'));
    return Stream.of(".ws.rs.Path", ".ws.rs.HttpMethod", ".ws.rs.GET")
        .noneMatch(
            name ->
                path.references()
                    .any(
                        prefix + name,
                        each -> !each.name().matches("(javax|jakarta|io\\.swagger)\\..*")));
  }

  private static boolean happensAnyway(Use use, Handler handler, Application app) {
    Controllers controllers = Controllers.of(app);
    String name = Names.simple(use.type());
    if (use.element() instanceof ParameterNode parameter) {
      // With no annotation, a simple value is the request parameter of the same name.
      String declared =
          app.code()
              .body(parameter.parent())
              .parameterName(parameter.index())
              .or(
                  () ->
                      parameter.parent().attributes().parameterNames().stream()
                          .skip(parameter.index())
                          .findFirst())
              .orElse(use.string("value"));
      List<AnnotationNode> springs =
          controllers.declarations(handler, parameter.index()).stream()
              .flatMap(each -> each.annotations().stream())
              .filter(each -> each.type().name().startsWith(Controllers.BIND))
              .toList();
      return name.equals("DefaultValue")
          ? springs.stream().anyMatch(each -> new Use(parameter, each).isSet("defaultValue"))
          : !springs.isEmpty()
              || app.classPath().isOwn(Types.typeOf(parameter))
              || (Set.of("QueryParam", "FormParam").contains(name)
                  && declared.equals(use.string("value")));
    }
    return switch (name) {
      case "Path" ->
          controllers.mapped(handler, "value", "path").stream()
              .anyMatch(each -> trimmed(each).endsWith(trimmed(use.string("value"))));
      case "Consumes" ->
          !controllers.mapped(handler, "consumes").isEmpty()
              || use.strings("value").stream()
                  .allMatch(each -> each.matches(".*(json|form|\\*).*"));
      case "Produces" ->
          !controllers.mapped(handler, "produces").isEmpty()
              || !Types.isA(Types.typeOf(handler.method()), "java.lang.String")
              || use.strings("value").stream().anyMatch(each -> each.matches("text/.*|\\*/\\*"));
      default -> controllers.mapped(handler, "method").contains(name);
    };
  }

  private static String trimmed(String path) {
    return path.replaceAll("^/|/$", "");
  }
}
