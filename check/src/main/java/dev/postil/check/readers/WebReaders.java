package dev.postil.check.readers;

import dev.postil.check.beans.Beans;
import dev.postil.check.beans.Container;
import dev.postil.check.model.Application;
import dev.postil.check.model.Library;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Use;
import dev.postil.check.web.Controllers;
import dev.postil.check.web.Controllers.Handler;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.ParameterNode;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The readers of the mappings and advice of Spring MVC and WebFlux. {@link HttpClients} answers for
 * the clients that share their annotations.
 */
final class WebReaders {
  private static final String S = "org.springframework.";
  private static final String BIND = Controllers.BIND;

  static final Library WEB = new Library("Spring Web", Controllers.MAPPING);
  private static final Library FEIGN =
      new Library("Spring Cloud OpenFeign", HttpClients.FEIGN_CLIENT);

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
          Reader.composing(WEB, List.of(Controllers.INIT_BINDER), WebReaders::helper),
          Reader.composing(
              WEB,
              List.of(Controllers.ADVICE),
              (use, app) ->
                  onHandlers(use, app, each -> Answer.YES)
                      .ifYes(it -> "applies " + it + ", to its controllers")),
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
                          bean -> bean.described().and(Controllers.of(app).servesRequests(bean)))
                      .ifYes(it -> "is set up by " + it)),
          Reader.direct(
              FEIGN,
              List.of(HttpClients.FEIGN_CLIENT, S + "cloud.openfeign.SpringQueryMap"),
              (use, app) -> HttpClients.feignClient(use, app).ifYes(it -> "implements " + it)));

  private WebReaders() {}

  /** The best answer among the handlers that an annotation stands on, in or around. */
  static Answer onHandlers(Use use, Application app, Function<Handler, Answer> question) {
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

  static Answer isMapped(Handler handler, Application app) {
    return Answer.require(
        Controllers.of(app).isMapped(handler), Names.of(handler.method()) + " maps no request");
  }

  private static Answer mapping(Use use, Application app) {
    return onHandlers(use, app, each -> isMapped(each, app)).ifYes(it -> "maps requests to " + it);
  }

  static Answer helper(Use use, Application app) {
    return onHandlers(use, app, each -> Answer.YES).ifYes(it -> "calls it on " + it);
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
}
