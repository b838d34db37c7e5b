package dev.postil.check.web;

import dev.postil.check.code.Instruction;
import dev.postil.check.code.Origin;
import dev.postil.check.code.Value;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Types;
import dev.postil.check.web.Controllers.Handler;
import dev.postil.generics.Signature;
import dev.postil.generics.TypeTree;
import dev.postil.index.check.framework.KnownFrameworks;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.ParameterNode;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Whether what a handler returns needs {@code @ResponseBody}. */
public final class HandlerResults {
  private static final String S = "org.springframework.";
  private static final String BIND = Controllers.BIND;
  private static final String STREAMED =
      "(text/event-stream|application/(x-ndjson|stream\\+.*))(;.*)?";
  private static final Set<String> ALWAYS_STREAMED =
      Set.of("java.lang.String", S + "http.codec.ServerSentEvent");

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

  private HandlerResults() {}

  /** Whether a handler returns data, and Spring then looks for a view. */
  public static boolean returnsDataAsModel(Handler handler, Application app) {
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
      if (parameter.typeName().equals(KnownFrameworks.CONTINUATION)) {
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
              .allMatch(HandlerResults::isText);
    }
    boolean reactive = Controllers.of(app).isReactive(handler.bean().container());
    // A handler that returns only null has written the response itself.
    return isData(result, reactive, path)
        && !results.stream()
            .allMatch(value -> value.origins().equals(Set.of(new Origin.Constant(null))));
  }

  /** Whether Spring MVC may send a result's items as they come, and then look for a view. */
  public static boolean mayStreamWithoutBody(Handler handler, Application app) {
    Controllers controllers = Controllers.of(app);
    return !controllers.hasResponseBody(handler.bean().type(), handler.method())
        && Types.isA(Types.typeOf(handler.method()), STREAMS)
        && Types.genericType(handler.method()) instanceof TypeTree.Named<String> stream
        && (stream.arguments().stream().anyMatch(HandlerResults::isAlwaysStreamed)
            || controllers.mapped(handler, "produces").stream()
                .anyMatch(each -> each.matches(STREAMED)));
  }

  private static boolean isAlwaysStreamed(TypeTree<String> item) {
    List<String> classes = Types.classesIn(item);
    return classes.stream().limit(1).anyMatch(ALWAYS_STREAMED::contains)
        && classes.stream().noneMatch(each -> each.startsWith(S + "web."));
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

  /** Whether a result is data. Spring MVC takes no stream for a model. */
  private static boolean isData(
      @Nullable TypeTree<String> result, boolean reactive, ClassPath path) {
    if (result instanceof TypeTree.Wildcard<String> wildcard) {
      return isData(wildcard.bound(), reactive, path);
    }
    if (!(result instanceof TypeTree.Named<String> named)) {
      return result instanceof TypeTree.ArrayOf<String>;
    }
    ClassNode type = path.type(named.type());
    TypeTree<String> item = named.arguments().size() == 1 ? named.arguments().get(0) : null;
    if (Types.isA(type, STREAMS)) {
      return reactive && item != null && (isAlwaysStreamed(item) || isData(item, reactive, path));
    }
    if (Types.isA(type, LATER) || type.name().equals(KnownFrameworks.CONTINUATION)) {
      return isData(item, reactive, path);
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
}
