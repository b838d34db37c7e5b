package dev.postil.check.readers;

import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.check.web.Controllers;
import dev.postil.check.web.Controllers.Handler;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.model.ClassNode;
import java.util.List;
import java.util.stream.Stream;

/** The readers of what makes a response of a handler's result or exception. */
final class ResponseReaders {
  private static final String S = "org.springframework.";
  private static final String BIND = Controllers.BIND;

  static final List<Reader> ROWS =
      List.of(
          Reader.composing(
              WebReaders.WEB,
              List.of(Controllers.EXCEPTION_HANDLER),
              ResponseReaders::exceptionHandler),
          Reader.composing(
              WebReaders.WEB, List.of(BIND + "ResponseBody"), ResponseReaders::responseBody),
          Reader.composing(
              WebReaders.WEB, List.of(BIND + "ResponseStatus"), ResponseReaders::status));

  private ResponseReaders() {}

  private static Answer exceptionHandler(Use use, Application app) {
    Controllers controllers = Controllers.of(app);
    return WebReaders.onHandlers(
            use,
            app,
            handler ->
                controllers.all().stream()
                    .filter(
                        other ->
                            controllers.isAdvice(handler.bean().type())
                                && controllers.isAdvice(other.bean().type())
                                && !other.bean().type().equals(handler.bean().type()))
                    .filter(
                        other ->
                            orderOf(other, app) <= orderOf(handler, app)
                                && taken(handler, app).allMatch(type -> takes(other, type, app)))
                    .findFirst()
                    .map(
                        other ->
                            Answer.unknown(
                                Names.of(other.method())
                                    + " takes the same exceptions, and may be asked first"))
                    .orElse(Answer.YES))
        .ifYes(it -> "hands exceptions to " + it);
  }

  private static long orderOf(Handler advice, Application app) {
    return app.classPath()
        .nearest(advice.bean().type(), S + "core.annotation.Order")
        .map(use -> Long.parseLong(use.string("value")))
        .orElse((long) Integer.MAX_VALUE);
  }

  private static Stream<ClassNode> taken(Handler handler, Application app) {
    List<String> named = handler.use().strings("value", "exception");
    return (named.isEmpty() ? handler.method().parameterTypes() : named)
        .stream().map(app.classPath()::type).filter(type -> Types.isA(type, "java.lang.Throwable"));
  }

  private static boolean takes(Handler handler, ClassNode exception, Application app) {
    return handler.use().type().equals(Controllers.EXCEPTION_HANDLER)
        && taken(handler, app).anyMatch(type -> Types.isA(exception, type.name()));
  }

  private static Answer responseBody(Use use, Application app) {
    return WebReaders.onHandlers(use, app, each -> responds(each, app))
        .ifYes(it -> "writes results to the response for " + it);
  }

  private static Answer responds(Handler handler, Application app) {
    return handler.use().type().equals(Controllers.EXCEPTION_HANDLER)
        ? Answer.YES
        : WebReaders.isMapped(handler, app);
  }

  private static Answer status(Use use, Application app) {
    ClassPath path = app.classPath();
    Controllers controllers = Controllers.of(app);
    if (!Types.isA(use.owner(), "java.lang.Throwable")) {
      return WebReaders.onHandlers(
              use,
              app,
              each ->
                  responds(each, app)
                      .and(
                          use.string("reason").isEmpty()
                                  && Types.classesIn(Types.genericType(each.method())).stream()
                                      .anyMatch(
                                          Names.in(S + "http.", "ResponseEntity", "ProblemDetail")
                                              ::contains)
                              ? Answer.unknown(
                                  "the result of "
                                      + Names.of(each.method())
                                      + " has a status of its own")
                              : Answer.YES))
          .ifYes(it -> "sets the status for " + it);
    }
    if (path.concrete(use.owner()).stream()
        .allMatch(type -> app.code().creations(type).isEmpty())) {
      return Answer.unknown("no own code makes " + Names.of(use.owner()));
    }
    return controllers.all().stream()
        .filter(each -> takes(each, use.owner(), app))
        .findFirst()
        .map(each -> Answer.unknown(Names.of(each.method()) + " may take the exception first"))
        .orElseGet(
            () ->
                Answer.best(
                        controllers.all().stream().map(Handler::called),
                        Answer.unknown("the application has no controller"))
                    .ifYes(it -> "answers with this status when the exception leaves a handler"));
  }
}
