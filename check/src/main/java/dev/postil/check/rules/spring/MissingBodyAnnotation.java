package dev.postil.check.rules.spring;

import dev.postil.check.code.Instruction;
import dev.postil.check.code.Origin;
import dev.postil.check.code.Value;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.web.Controllers;
import dev.postil.check.web.Controllers.Handler;
import dev.postil.check.web.WebExtensions;
import dev.postil.generics.Signature;
import dev.postil.generics.TypeTree;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.ParameterNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@RuleInfo(id = "missing-body-annotation", summary = "A handler lacks @ResponseBody or @RequestBody")
final class MissingBodyAnnotation implements Rule<Application> {
  private static final String S = "org.springframework.";
  private static final String BIND = Controllers.BIND;
  private static final String SWAGGER_BODY = "io.swagger.v3.oas.annotations.parameters.RequestBody";

  /** The types whose value arrives later, and is then treated as the handler's result. */
  private static final List<String> LATER =
      List.of(
          "java.util.concurrent.Callable",
          "java.util.concurrent.CompletionStage",
          S + "web.context.request.async.DeferredResult",
          S + "web.context.request.async.WebAsyncTask",
          "reactor.core.publisher.Mono");

  private static final List<String> STREAMS =
      List.of("reactor.core.publisher.Flux", "kotlinx.coroutines.flow.Flow");

  private static final List<String> PLAIN_DATA =
      List.of(
          "java.util.Collection",
          "java.util.Map",
          "java.util.Optional",
          "java.lang.Number",
          "java.lang.Boolean",
          S + "core.io.Resource",
          S + "data.domain.Slice");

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

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    if (app.classPath()
        .uses(Controllers.MAPPING, Controllers.EXCHANGE, Controllers.EXCEPTION_HANDLER)
        .isEmpty()) {
      return;
    }
    Controllers controllers = Controllers.of(app);
    for (Handler handler : controllers.all()) {
      boolean mapped = controllers.isMapped(handler);
      if (!handler.called().isYes() || !app.classPath().isOwn(handler.method())) {
        continue;
      }
      if ((mapped || handler.use().type().equals(Controllers.EXCEPTION_HANDLER))
          && returnsDataAsModel(handler, app)
          && !WebExtensions.of(app).mayRenderViews()) {
        verdicts.add(
            handler
                .use()
                .dead(
                    "The result is never written to the response: without @ResponseBody, Spring puts it in a model and looks for a view, and the application has none. Add @ResponseBody, or use @RestController or @RestControllerAdvice.")
                .at(handler.method()));
      }
      if (mapped) {
        unboundBody(handler, app)
            .ifPresent(
                parameter ->
                    verdicts.add(
                        handler
                            .use()
                            .dead(
                                "The JSON in the request is never read: without Spring's @RequestBody, the parameter is filled from the query string. Add @RequestBody from org.springframework.web.bind.annotation.")
                            .at(handler.method())
                            .withDetail(
                                "the parameter of type " + Names.of(Types.typeOf(parameter)))));
      }
    }
  }

  private static boolean returnsDataAsModel(Handler handler, Application app) {
    ClassPath path = app.classPath();
    MemberNode method = handler.method();
    if (Controllers.of(app).hasResponseBody(handler.bean().type(), method)
        || path.nearest(method, Controllers.MODEL_ATTRIBUTE).isPresent()
        || Stream.of(method, handler.bean().type())
            .flatMap(each -> path.nearest(each, BIND + "ResponseStatus").stream())
            .anyMatch(status -> !status.string("reason").isEmpty())) {
      return false;
    }
    TypeTree<String> result = Types.genericType(method);
    for (ParameterNode parameter : method.parameters()) {
      if (parameter.typeName().equals("kotlin.coroutines.Continuation")) {
        result = Types.genericType(parameter);
      }
    }
    if (result instanceof TypeTree.Variable<String> variable) {
      result = boundIn(handler.bean().type(), method.type(), variable);
    }
    List<Value> results = app.code().body(method).results(null);
    if (method.typeName().equals("java.lang.String")) {
      return !results.isEmpty()
          && results.stream()
              .flatMap(each -> each.origins().stream())
              .allMatch(MissingBodyAnnotation::isText);
    }
    boolean collects =
        Controllers.of(app).mapped(handler, "produces").isEmpty()
            || Controllers.of(app).isReactive(handler.bean().container());
    // A handler that returns only null has written the response itself.
    return isData(result, collects, path)
        && !results.stream()
            .allMatch(value -> value.origins().equals(Set.of(new Origin.Constant(null))));
  }

  /** The class that a controller gives for a type variable of a superclass; null if none. */
  private static @Nullable TypeTree<String> boundIn(
      ClassNode controller, ClassNode declaring, TypeTree.Variable<String> variable) {
    Signature signature = declaring.signature();
    int index =
        signature == null
            ? -1
            : signature.typeParameters().stream()
                .map(Signature.TypeParameter::name)
                .toList()
                .indexOf(variable.name());
    return index < 0
        ? null
        : Types.argument(controller, declaring.name(), index)
            .map(TypeTree.Named::plain)
            .orElse(null);
  }

  /** Whether a string cannot be meant as a view's name: it is a sentence, markup or JSON. */
  private static boolean isText(Origin string) {
    if (string instanceof Origin.Constant constant && constant.value() instanceof String text) {
      return text.matches("(?s)[{\\[<].*|(?!redirect:|forward:|.*\\.\\w+$)[^/]*\\S\\s+\\S[^/]*");
    }
    return string instanceof Instruction call && call.name().matches("writeValueAsString|toJson");
  }

  /**
   * Whether a handler's result is data that needs the annotation. With a media type that streams,
   * Spring MVC writes a stream's items without the annotation.
   */
  private static boolean isData(
      @Nullable TypeTree<String> result, boolean collects, ClassPath path) {
    if (result instanceof TypeTree.Wildcard<String> wildcard) {
      return isData(wildcard.bound(), collects, path);
    }
    if (!(result instanceof TypeTree.Named<String> named)) {
      return result instanceof TypeTree.ArrayOf<String>;
    }
    ClassNode type = path.type(named.type());
    if (Types.isA(type, LATER)
        || type.name().equals("kotlin.coroutines.Continuation")
        || Types.isA(type, STREAMS)) {
      return (collects || !Types.isA(type, STREAMS))
          && named.arguments().size() == 1
          && isData(named.arguments().get(0), collects, path);
    }
    if (path.isOwn(type)) {
      return Stream.concat(Stream.of(type), path.subtypes(type).stream())
          .noneMatch(Controllers::isKnownToSpring);
    }
    return Set.of("int", "long", "double", "boolean").contains(named.type())
        || (Types.isA(type, PLAIN_DATA)
            && !type.name().startsWith(S + "ui.")
            && !type.name().startsWith(S + "http.")
            && Types.classesIn(named).stream().noneMatch(each -> each.startsWith(S + "web.")));
  }

  private static Optional<ParameterNode> unboundBody(Handler handler, Application app) {
    ClassPath path = app.classPath();
    Controllers controllers = Controllers.of(app);
    List<ParameterNode> parameters = handler.method().parameters();
    List<String> verbs = controllers.mapped(handler, "method");
    List<String> own = new ArrayList<>(handler.use().strings("consumes", "contentType"));
    handler.use().strings("headers").stream()
        .map(header -> header.split("=", 2))
        .filter(parts -> parts.length == 2 && parts[0].strip().equalsIgnoreCase("Content-Type"))
        .forEach(parts -> own.add(parts[1].strip()));
    List<String> consumed =
        own.isEmpty() ? controllers.mapped(handler, "consumes", "contentType") : own;
    boolean takesBody =
        verbs.isEmpty()
            ? !own.isEmpty()
            : verbs.stream().anyMatch(Set.of("POST", "PUT", "PATCH")::contains);
    if (!takesBody
        || !consumed.stream().allMatch(each -> each.matches("application/(.*\\+)?json(;.*)?"))
        || parameters.stream()
            .anyMatch(
                each ->
                    Types.isA(Types.typeOf(each), BODY_SOURCES)
                        || controllers.isOnParameter(
                            handler, each.index(), List.of(BIND + "RequestBody")))) {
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

  /** Whether a bare {@code Map} gets the model, in a handler that renders no view. */
  private static boolean isUselessModel(ParameterNode parameter, Handler handler, Application app) {
    Controllers controllers = Controllers.of(app);
    return parameter.typeName().equals("java.util.Map")
        && controllers.declarations(handler, parameter.index()).stream()
            .allMatch(each -> each.stored().isEmpty())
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
