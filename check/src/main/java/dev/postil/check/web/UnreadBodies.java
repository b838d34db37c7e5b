package dev.postil.check.web;

import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.web.Controllers.Handler;
import dev.postil.index.model.ParameterNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the parameters that are meant for a request's JSON, and filled from its query string. */
public final class UnreadBodies {
  private static final String S = "org.springframework.";
  private static final String BIND = Controllers.BIND;
  private static final String SWAGGER_BODY = "io.swagger.v3.oas.annotations.parameters.RequestBody";
  private static final String JSON = "application/(.*\\+)?json(;.*)?";

  /** A parameter of one of these types lets the handler read the body. */
  private static final List<String> BODY_SOURCES =
      Names.join(
          Names.standard("servlet.ServletRequest"),
          List.of("java.io.InputStream", "java.io.Reader"),
          Names.in(
              S,
              "http.HttpEntity",
              "http.HttpRequest",
              "web.context.request.WebRequest",
              "web.server.ServerWebExchange"));

  private UnreadBodies() {}

  /** The media types of a handler's own mapping. */
  private static List<String> consumedBy(Handler handler) {
    List<String> own = new ArrayList<>(handler.use().strings("consumes", "contentType"));
    handler.use().strings("headers").stream()
        .map(header -> header.split("=", 2))
        .filter(parts -> parts.length == 2 && parts[0].strip().equalsIgnoreCase("Content-Type"))
        .forEach(parts -> own.add(parts[1].strip()));
    return own;
  }

  private static boolean takesBody(Handler handler, Controllers controllers) {
    List<String> verbs = controllers.mapped(handler, "method");
    return verbs.isEmpty()
        ? !consumedBy(handler).isEmpty()
        : verbs.stream().anyMatch(Set.of("POST", "PUT", "PATCH")::contains);
  }

  /**
   * Whether a handler's own mapping consumes JSON, and its only parameter is a bare string or a
   * {@code @ModelAttribute} that no path variable fills. Either may be meant for the query string.
   */
  public static boolean mayWantBody(Handler handler, Application app) {
    Controllers controllers = Controllers.of(app);
    List<String> consumed = consumedBy(handler);
    if (consumed.isEmpty()
        || !consumed.stream().allMatch(each -> each.matches(JSON))
        || !takesBody(handler, controllers)
        || handler.method().parameterCount() != 1
        || Types.fields(handler.bean().type()).stream()
            .anyMatch(field -> Types.isA(Types.typeOf(field), BODY_SOURCES))) {
      return false;
    }
    ParameterNode parameter = handler.method().parameters().get(0);
    return parameter.typeName().equals("java.lang.String")
        ? hasNoAnnotation(parameter, handler, controllers)
        : controllers.isMadeAsModelAttribute(handler, parameter)
            && controllers.mapped(handler, "value", "path").stream()
                .noneMatch(each -> each.contains("{"));
  }

  /** The parameter that surely lacks {@code @RequestBody}, if there is one. */
  public static Optional<ParameterNode> unboundBody(Handler handler, Application app) {
    ClassPath path = app.classPath();
    Controllers controllers = Controllers.of(app);
    List<ParameterNode> parameters = handler.method().parameters();
    List<String> own = consumedBy(handler);
    List<String> consumed =
        own.isEmpty() ? controllers.mapped(handler, "consumes", "contentType") : own;
    if (!takesBody(handler, controllers)
        || !consumed.stream().allMatch(each -> each.matches(JSON))
        || parameters.stream().anyMatch(each -> Types.isA(Types.typeOf(each), BODY_SOURCES))
        || controllers.isOnAnyParameter(handler, List.of(BIND + "RequestBody"))) {
      return Optional.empty();
    }
    return parameters.stream()
        .filter(
            each ->
                !consumed.isEmpty()
                    || hasSwaggersAnnotation(controllers.declarations(handler, each.index()), path))
        .filter(
            each ->
                controllers.isBoundFromParameters(handler, each)
                    || isUselessModel(each, handler, app))
        .findFirst();
  }

  private static boolean hasNoAnnotation(
      ParameterNode parameter, Handler handler, Controllers controllers) {
    return controllers.declarations(handler, parameter.index()).stream()
        .allMatch(each -> each.stored().isEmpty());
  }

  /** Whether a bare {@code Map} gets the model, in a handler that renders no view. */
  private static boolean isUselessModel(ParameterNode parameter, Handler handler, Application app) {
    Controllers controllers = Controllers.of(app);
    return parameter.typeName().equals("java.util.Map")
        && hasNoAnnotation(parameter, handler, controllers)
        && controllers.hasResponseBody(handler.bean().type(), handler.method())
        && controllers.all().stream()
            .noneMatch(each -> each.use().type().equals(Controllers.MODEL_ATTRIBUTE))
        && !WebExtensions.of(app).mayResolve(parameter);
  }

  /**
   * Whether a parameter has Swagger's annotation for a body. It has the same simple name as
   * Spring's. One that describes its content may mean a form.
   */
  private static boolean hasSwaggersAnnotation(List<ParameterNode> declarations, ClassPath path) {
    return declarations.stream()
        .flatMap(each -> path.on(each, SWAGGER_BODY).stream())
        .anyMatch(use -> !use.isSet("content"));
  }
}
