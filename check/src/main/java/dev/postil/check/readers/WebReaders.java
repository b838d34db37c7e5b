package dev.postil.check.readers;

import dev.postil.check.beans.Beans;
import dev.postil.check.beans.Container;
import dev.postil.check.model.Application;
import dev.postil.check.model.Library;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.check.web.Controllers;
import dev.postil.check.web.Controllers.Handler;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.check.framework.KnownFrameworks;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.ParameterNode;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The readers of Spring MVC and WebFlux. {@link HttpClients} answers for the clients that share
 * their annotations.
 */
final class WebReaders {
  private static final String S = "org.springframework.";
  private static final String BIND = Controllers.BIND;

  static final Library WEB = new Library("Spring Web", Controllers.MAPPING);
  private static final Library FEIGN =
      new Library("Spring Cloud OpenFeign", HttpClients.FEIGN_CLIENT);

  /** Those that a client reads too. */
  private static final List<String> SENT =
      Names.in(
          BIND,
          "RequestParam",
          "PathVariable",
          "RequestHeader",
          "CookieValue",
          "RequestPart",
          "RequestBody");

  static final List<Reader> ROWS =
      List.of(
          Reader.composing(
              WEB,
              List.of(Controllers.MAPPING),
              (use, app) ->
                  mapping(use, app)
                      .or(use.member() == null ? Answer.no("") : HttpClients.ofFeign(use, app))),
          Reader.composing(
              WEB,
              List.of(Controllers.EXCHANGE),
              (use, app) -> HttpClients.ofHttpClient(use, app).or(mapping(use, app))),
          Reader.composing(
              WEB,
              Controllers.SOURCES,
              (use, app) ->
                  use.element() instanceof ParameterNode ? source(use, app) : helper(use, app)),
          Reader.composing(WEB, List.of(Controllers.INIT_BINDER), WebReaders::helper),
          Reader.composing(
              WEB, List.of(Controllers.EXCEPTION_HANDLER), WebReaders::exceptionHandler),
          Reader.composing(
              WEB,
              List.of(Controllers.ADVICE),
              (use, app) ->
                  onHandlers(use, app, each -> Answer.YES)
                      .ifYes(it -> "applies " + it + ", to its controllers")),
          Reader.composing(WEB, List.of(BIND + "ResponseBody"), WebReaders::responseBody),
          Reader.composing(WEB, List.of(BIND + "ResponseStatus"), WebReaders::status),
          Reader.composing(
              WEB,
              Names.in(BIND, "CrossOrigin", "SessionAttributes"),
              (use, app) ->
                  onHandlers(use, app, each -> isMapped(each, app))
                      .ifYes(it -> "applies it to requests for " + it)),
          Reader.composing(
              WEB,
              Names.in(
                  S + "web.",
                  "servlet.config.annotation.EnableWebMvc",
                  "reactive.config.EnableWebFlux"),
              (use, app) ->
                  SpringReaders.onBeans(
                          use,
                          app,
                          bean ->
                              bean.described()
                                  .and(Controllers.of(app).servesRequests(bean.container())))
                      .ifYes(it -> "is set up by " + it)),
          Reader.composing(
              WEB,
              Names.in(
                  S + "format.annotation.", "DateTimeFormat", "NumberFormat", "DurationFormat"),
              WebReaders::format),
          Reader.direct(
              new Library("Spring Data", S + "data.web.PageableDefault"),
              Names.in(S + "data.web.", "PageableDefault", "SortDefault"),
              (use, app) ->
                  resolved(
                      use,
                      app,
                      List.of(S + "data.web.config.EnableSpringDataWebSupport"),
                      each ->
                          Answer.require(
                              !Controllers.of(app).isReactive(each.bean().container())
                                  && Types.isA(
                                      Types.typeOf(use.element()),
                                      S + "data.domain.Pageable",
                                      S
                                          + (use.type().endsWith("SortDefault")
                                              ? "data.domain.Sort"
                                              : "data.domain.Pageable")),
                              "it is read only on a Pageable or a Sort of Spring MVC"))),
          Reader.composing(
              new Library(
                  "Spring Security", S + "security.core.annotation.AuthenticationPrincipal"),
              Names.in(
                  S + "security.core.annotation.",
                  "AuthenticationPrincipal",
                  "CurrentSecurityContext"),
              (use, app) ->
                  resolved(
                      use,
                      app,
                      Names.in(
                          S + "security.config.annotation.web.",
                          "configuration.EnableWebSecurity",
                          "reactive.EnableWebFluxSecurity"),
                      each -> Answer.YES)),
          Reader.direct(
              FEIGN,
              List.of(HttpClients.FEIGN_CLIENT, S + "cloud.openfeign.SpringQueryMap"),
              (use, app) -> HttpClients.feignClient(use, app).ifYes(it -> "implements " + it)));

  private WebReaders() {}

  /** The best answer among the handlers that an annotation stands on, in or around. */
  private static Answer onHandlers(Use use, Application app, Function<Handler, Answer> question) {
    Controllers controllers = Controllers.of(app);
    ElementNode place = use.member() == null ? use.owner() : use.member();
    Answer none =
        Beans.of(app)
            .isBean(use.owner())
            .and(
                Answer.no(
                    Names.of(place)
                        + (use.member() == null
                            ? " has no handler"
                            : " is no handler of a controller")));
    return Answer.best(
        controllers.at(place).stream()
            .map(each -> each.called().and(isHeeded(use, each, app)).and(question.apply(each))),
        none);
  }

  /**
   * Whether a use is the one that applies to a handler. Spring takes the nearest of several that a
   * class, a method or a parameter has or inherits.
   */
  private static Answer isHeeded(Use use, Handler handler, Application app) {
    ClassPath path = app.classPath();
    Controllers controllers = Controllers.of(app);
    List<String> rivals =
        controllers.mappings().contains(use.type()) ? controllers.mappings() : List.of(use.type());
    if (use.element() instanceof ParameterNode parameter) {
      if (!parameter.parent().equals(handler.method())
          && !use.owner().is(Modifier.INTERFACE)
          && !path.has(Controllers.SINCE_6_1)) {
        return Answer.unknown("before Spring 6.1, an override does not inherit it from a class");
      }
      return Answer.require(
          controllers.declarations(handler, parameter.index()).stream()
              .filter(each -> path.isOn(each, rivals))
              .findFirst()
              .equals(Optional.of(parameter)),
          "the one in " + Names.of(handler.method()) + " replaces it");
    }
    ElementNode start = use.member() == null ? handler.bean().type() : handler.method();
    return path.nearest(start, rivals)
            .filter(each -> each.element().equals(use.element()))
            .isEmpty()
        ? Answer.no("the one of " + Names.of(start) + " replaces it")
        : Answer.require(
            path.on(use.element(), rivals).size() == 1 || !rivals.contains(Controllers.MAPPING),
            "Spring heeds only one of several mappings on an element");
  }

  private static Answer isMapped(Handler handler, Application app) {
    return Answer.require(
        Controllers.of(app).isMapped(handler), Names.of(handler.method()) + " maps no request");
  }

  private static Answer mapping(Use use, Application app) {
    return onHandlers(use, app, each -> isMapped(each, app)).ifYes(it -> "maps requests to " + it);
  }

  private static Answer helper(Use use, Application app) {
    return onHandlers(use, app, each -> Answer.YES).ifYes(it -> "calls it on " + it);
  }

  private static Answer source(Use use, Application app) {
    ParameterNode parameter = (ParameterNode) use.element();
    Answer served =
        onHandlers(use, app, each -> isBound(use, parameter, each, app))
            .ifYes(it -> "binds it for " + it);
    return SENT.contains(use.type())
        ? served
            .or(HttpClients.ofFeign(use, app))
            .or(isExchange(parameter.parent(), app) ? HttpClients.ofHttpClient(use, app) : served)
        : served;
  }

  private static boolean isExchange(MemberNode method, Application app) {
    return app.classPath().isOn(method, Controllers.EXCHANGE);
  }

  private static Answer isBound(
      Use use, ParameterNode parameter, Handler handler, Application app) {
    Controllers controllers = Controllers.of(app);
    String name = Names.simple(use.type());
    String kind = handler.use().type();
    if (Controllers.SOURCES.stream()
            .filter(each -> controllers.isOnParameter(handler, parameter.index(), List.of(each)))
            .count()
        > 1) {
      return Answer.unknown("the parameter has several sources, and Spring heeds only one");
    }
    if (kind.equals(Controllers.EXCEPTION_HANDLER)
        ? !name.matches("(Request|Session)Attribute")
        : kind.equals(Controllers.INIT_BINDER)
            && name.matches("RequestBody|RequestPart|ModelAttribute")) {
      return Answer.unknown("Spring may not bind it in a method with " + handler.use().name());
    }
    if (name.equals("MatrixVariable") && !app.classPath().has(KnownFrameworks.SINCE_SPRING_6)) {
      return Answer.unknown("before Spring 6, matrix variables may be cut from the path");
    }
    String variable =
        Stream.of(
                use.strings("value", "name").stream(),
                handler.method().attributes().parameterNames().stream().skip(parameter.index()),
                app.code().body(handler.method()).parameterName(parameter.index()).stream())
            .flatMap(each -> each)
            .findFirst()
            .orElse("");
    boolean absent =
        name.equals("PathVariable")
            && controllers.isMapped(handler)
            && !parameter.typeName().equals("java.util.Map")
            && controllers.mapped(handler, "value", "path").stream()
                .noneMatch(
                    pattern ->
                        Stream.of("{" + variable + "}", "{" + variable + ":", "{*" + variable + "}")
                            .anyMatch(pattern::contains));
    return absent
        ? Answer.unknown(
            "the mapping of " + Names.of(handler.method()) + " has no variable of its name")
        : Answer.YES;
  }

  /** A parameter that a resolver fills, which one of some switches adds. */
  private static Answer resolved(
      Use use, Application app, List<String> switches, Function<Handler, Answer> fits) {
    return onHandlers(
            use,
            app,
            handler ->
                Answer.require(
                        use.element() instanceof ParameterNode
                            && !app.classPath().isOn(use.element(), Controllers.SOURCES),
                        "it is read only on a parameter with no other source")
                    .and(fits.apply(handler))
                    .and(isSwitchedOn(handler.bean().container(), switches)))
        .ifYes(it -> "fills the parameter for " + it);
  }

  /** Whether a container loads a class with one of these annotations. A yes gives no reason. */
  static Answer isSwitchedOn(Container container, List<String> switches) {
    return Answer.best(
            switches.stream()
                .flatMap(each -> container.annotations(each).stream())
                .map(Container.Loaded::presence),
            Answer.unknown(
                container.name() + " is not seen to load " + Verdict.written(switches.get(0))))
        .ifYes(reason -> "");
  }

  private static Answer exceptionHandler(Use use, Application app) {
    Controllers controllers = Controllers.of(app);
    return onHandlers(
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
    return onHandlers(use, app, each -> responds(each, app))
        .ifYes(it -> "writes results to the response for " + it);
  }

  private static Answer responds(Handler handler, Application app) {
    return handler.use().type().equals(Controllers.EXCEPTION_HANDLER)
        ? Answer.YES
        : isMapped(handler, app);
  }

  private static Answer status(Use use, Application app) {
    ClassPath path = app.classPath();
    Controllers controllers = Controllers.of(app);
    if (!Types.isA(use.owner(), "java.lang.Throwable")) {
      return onHandlers(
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

  /**
   * Whether a formatting annotation is applied. A converter for JSON does not read these, and only
   * the binding of request values does.
   */
  private static Answer format(Use use, Application app) {
    Controllers controllers = Controllers.of(app);
    ClassPath path = app.classPath();
    List<String> types = Types.classesIn(Types.genericType(use.element()));
    boolean fits =
        (use.element() instanceof MemberNode member && member.isExecutable())
            || types.stream()
                .anyMatch(
                    type ->
                        use.type().endsWith("NumberFormat")
                            ? !type.equals("java.lang.String")
                            : type.matches(
                                "java\\.time\\..*|java\\.util\\.(Date|Calendar)|java\\.lang\\.Long|long"));
    if (!fits) {
      return Answer.unknown("Spring may have no formatter for its type");
    }
    MemberNode member = use.member();
    if (member != null
        && use.element() instanceof ParameterNode parameter
        && !controllers.at(member).isEmpty()) {
      return onHandlers(use, app, each -> isConverted(each, parameter.index(), app))
          .ifYes(it -> "parses the value for " + it);
    }
    Answer none =
        Answer.unknown(
            "no handler binds request parameters to "
                + Names.of(use.owner())
                + ", and JSON is not read by it");
    return Answer.best(
        controllers.all().stream()
            .filter(controllers::isMapped)
            .flatMap(
                handler ->
                    handler.method().parameters().stream()
                        .filter(
                            each -> holds(Types.typeOf(each), use.owner(), path, new HashSet<>()))
                        .filter(
                            each ->
                                Controllers.SOURCES.stream()
                                    .noneMatch(
                                        source ->
                                            !source.equals(Controllers.MODEL_ATTRIBUTE)
                                                && controllers.isOnParameter(
                                                    handler, each.index(), List.of(source))))
                        .map(
                            each ->
                                handler
                                    .called()
                                    .ifYes(
                                        it ->
                                            "binds request parameters to its class in "
                                                + Names.of(handler.method())))),
        none);
  }

  private static Answer isConverted(Handler handler, int index, Application app) {
    return Answer.require(
        !Controllers.of(app)
            .isOnParameter(handler, index, Names.in(BIND, "RequestBody", "RequestPart")),
        "a message converter reads the body, and does not heed it");
  }

  /** Whether binding to a class can set a property that another declares. */
  private static boolean holds(
      ClassNode type, ClassNode owner, ClassPath path, Set<ClassNode> seen) {
    return path.isOwn(type)
        && seen.add(type)
        && (Types.isA(type, owner.name())
            || Types.fields(type).stream()
                .filter(field -> !field.is(Modifier.STATIC))
                .flatMap(field -> Types.classesIn(Types.genericType(field)).stream())
                .anyMatch(each -> holds(path.type(each), owner, path, seen)));
  }
}
