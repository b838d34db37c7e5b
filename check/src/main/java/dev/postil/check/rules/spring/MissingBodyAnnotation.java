package dev.postil.check.rules.spring;

import dev.postil.check.code.Origin;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.web.Controllers;
import dev.postil.check.web.Controllers.Handler;
import dev.postil.check.web.WebExtensions;
import dev.postil.generics.TypeTree;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.ParameterNode;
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

  /** Spring treats the value of each as it treats a result. */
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
    if (path.nearest(handler.bean().type(), BIND + "ResponseBody").isPresent()
        || path.nearest(method, BIND + "ResponseBody", Controllers.MODEL_ATTRIBUTE).isPresent()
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
    // A handler that returns only null has written the response itself.
    return isData(result, Controllers.of(app).mapped(handler, "produces").isEmpty(), path)
        && !app.code().body(method).results(null).stream()
            .allMatch(value -> value.origins().equals(Set.of(new Origin.Constant(null))));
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
          .noneMatch(MissingBodyAnnotation::isKnownToSpring);
    }
    return Set.of("int", "long", "double", "boolean").contains(named.type())
        || (Types.isA(type, PLAIN_DATA)
            && !type.name().startsWith(S + "ui.")
            && !type.name().startsWith(S + "http.")
            && Types.classesIn(named).stream().noneMatch(each -> each.startsWith(S + "web.")));
  }

  /**
   * Whether Spring handles a type by itself. Spring has its own treatment for subtypes of its
   * types, such as a view or an entity.
   */
  private static boolean isKnownToSpring(ClassNode type) {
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

  private static Optional<ParameterNode> unboundBody(Handler handler, Application app) {
    ClassPath path = app.classPath();
    Controllers controllers = Controllers.of(app);
    List<ParameterNode> parameters = handler.method().parameters();
    List<String> verbs = controllers.mapped(handler, "method");
    List<String> own = handler.use().strings("consumes", "contentType");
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
                isOwnData(each, path)
                    && controllers.declarations(handler, each.index()).stream()
                        .allMatch(declared -> isBare(declared, path)))
        .filter(
            each ->
                !mayComeFromModel(each, handler, app)
                    && !WebExtensions.of(app).mayResolveArguments())
        .findFirst();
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

  private static boolean isOwnData(ParameterNode parameter, ClassPath path) {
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

  private static boolean isBare(ParameterNode parameter, ClassPath path) {
    return parameter.stored().stream()
        .allMatch(
            each ->
                !each.isVisible()
                    || Set.of("Valid", "Validated", "Nullable", "NonNull")
                        .contains(Names.simple(each.type()))
                    || each.type().startsWith("io.swagger.")
                    || path.isOn(path.type(each.type()), Names.standard("validation.Constraint")));
  }

  private static boolean mayComeFromModel(
      ParameterNode parameter, Handler handler, Application app) {
    Controllers controllers = Controllers.of(app);
    return app.classPath().nearest(handler.bean().type(), BIND + "SessionAttributes").isPresent()
        || controllers.all().stream()
            .filter(each -> each.use().type().equals(Controllers.MODEL_ATTRIBUTE))
            .filter(
                each ->
                    each.bean().equals(handler.bean()) || controllers.isAdvice(each.bean().type()))
            .anyMatch(
                each ->
                    each.method().typeName().equals("void")
                        || Types.classesIn(Types.genericType(each.method()))
                            .contains(parameter.typeName()));
  }
}
