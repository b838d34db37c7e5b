package dev.postil.check.readers;

import dev.postil.check.model.Application;
import dev.postil.check.model.Library;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.check.web.Controllers;
import dev.postil.check.web.Controllers.Handler;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.check.framework.KnownFrameworks;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.ParameterNode;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The readers of what fills a handler's parameters, in Spring MVC and WebFlux. */
final class ParameterReaders {
  private static final String S = "org.springframework.";
  private static final String BIND = Controllers.BIND;

  static final List<Reader> ROWS =
      List.of(
          Reader.composing(
              WebReaders.WEB,
              Controllers.SOURCES,
              (use, app) ->
                  use.element() instanceof ParameterNode
                      ? source(use, app)
                      : WebReaders.helper(use, app)),
          Reader.composing(
              WebReaders.WEB,
              Names.in(
                  S + "format.annotation.", "DateTimeFormat", "NumberFormat", "DurationFormat"),
              ParameterReaders::format),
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
                      each -> Answer.YES)));

  private ParameterReaders() {}

  private static Answer source(Use use, Application app) {
    ParameterNode parameter = (ParameterNode) use.element();
    Answer served =
        WebReaders.onHandlers(use, app, each -> isBound(use, parameter, each, app))
            .ifYes(it -> "binds it for " + it);
    return Controllers.SENT.contains(use.type())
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
    if (name.equals("RequestParam")
        && controllers.isReactive(handler.bean().container())
        && mayGetForm(handler, controllers)) {
      return Answer.unknown("WebFlux binds it to the query string only, and not to a form");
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

  private static boolean mayGetForm(Handler handler, Controllers controllers) {
    List<String> consumed = controllers.mapped(handler, "consumes");
    return consumed.isEmpty()
        ? controllers.mapped(handler, "method").contains("POST")
            && !controllers.isOnAnyParameter(handler, Names.in(BIND, "RequestBody", "RequestPart"))
        : consumed.stream().anyMatch(each -> each.contains("form"));
  }

  /** A parameter that a resolver fills, which one of some switches adds. */
  private static Answer resolved(
      Use use, Application app, List<String> switches, Function<Handler, Answer> fits) {
    return WebReaders.onHandlers(
            use,
            app,
            handler ->
                Answer.require(
                        use.element() instanceof ParameterNode
                            && !app.classPath().isOn(use.element(), Controllers.SOURCES),
                        "it is read only on a parameter with no other source")
                    .and(fits.apply(handler))
                    .and(WebReaders.isSwitchedOn(handler.bean().container(), switches)))
        .ifYes(it -> "fills the parameter for " + it);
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
      return WebReaders.onHandlers(use, app, each -> isConverted(each, parameter.index(), app))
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
