package dev.postil.check.readers;

import dev.postil.check.beans.Container;
import dev.postil.check.config.Configuration;
import dev.postil.check.config.Setting;
import dev.postil.check.model.Application;
import dev.postil.check.model.Library;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.check.web.Controllers;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.model.MemberNode;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The readers of what stands in or on the methods that get messages, queries and operations. */
final class MessageReaders {
  private static final String S = "org.springframework.";
  private static final String HANDLER = S + "messaging.handler.annotation.";
  private static final String GRAPH = S + "graphql.data.method.annotation.";
  private static final String ACTUATOR = S + "boot.actuate.endpoint.annotation.";
  private static final String KAFKA = S + "kafka.annotation.Kafka";
  private static final String RABBIT = S + "amqp.rabbit.annotation.Rabbit";

  private static final Library MESSAGING = new Library("Spring Messaging", HANDLER + "Payload");
  private static final Library GRAPHQL = new Library("Spring for GraphQL", GRAPH + "SchemaMapping");
  private static final Library ENDPOINTS =
      new Library("Spring Boot Actuator", ACTUATOR + "Endpoint");

  private static final List<String> LISTENERS =
      List.of(KAFKA + "Listener", RABBIT + "Listener", S + "jms.annotation.JmsListener");
  private static final List<String> STOMP =
      List.of(
          HANDLER + "MessageMapping",
          S + "messaging.simp.annotation.SubscribeMapping",
          HANDLER + "MessageExceptionHandler");
  private static final List<String> FIELDS = Names.in(GRAPH, "SchemaMapping", "BatchMapping");
  private static final List<String> OPERATIONS =
      Names.in(ACTUATOR, "ReadOperation", "WriteOperation", "DeleteOperation");

  static final List<Reader> ROWS =
      List.of(
          Reader.composing(
              new Library("Spring Kafka", KAFKA + "Handler"),
              List.of(KAFKA + "Handler"),
              (use, app) -> ofClassListener(use, KAFKA, app)),
          Reader.composing(
              new Library("Spring AMQP", RABBIT + "Handler"),
              List.of(RABBIT + "Handler"),
              (use, app) -> ofClassListener(use, RABBIT, app)),
          Reader.composing(
              MESSAGING,
              Names.in(HANDLER, "Payload", "Header", "Headers"),
              (use, app) -> ofListener(use, app).or(ofStomp(use, app))),
          Reader.composing(
              MESSAGING,
              List.of(HANDLER + "SendTo"),
              (use, app) -> hasResult(use).and(ofListener(use, app).or(ofStomp(use, app)))),
          Reader.composing(
              MESSAGING,
              List.of(S + "messaging.simp.annotation.SendToUser"),
              (use, app) -> hasResult(use).and(ofStomp(use, app))),
          Reader.composing(
              MESSAGING,
              Names.join(STOMP, List.of(HANDLER + "DestinationVariable")),
              MessageReaders::ofStomp),
          Reader.composing(
              GRAPHQL,
              Names.join(FIELDS, Names.in(GRAPH, "Argument", "ContextValue", "LocalContextValue")),
              MessageReaders::ofGraphQl),
          Reader.composing(
              ENDPOINTS,
              Names.join(OPERATIONS, Names.in(ACTUATOR, "Endpoint", "Selector")),
              MessageReaders::ofEndpoint));

  private MessageReaders() {}

  private static Answer hasResult(Use use) {
    return Answer.require(
        !Types.typeOf(use.element()).name().equals("void"), "the method returns nothing to send");
  }

  /** The nearest of some annotations on the method that a use stands on or in. */
  private static Optional<Use> onMethod(Use use, List<String> annotations, Application app) {
    return Optional.ofNullable(use.member())
        .flatMap(method -> app.classPath().nearest(method, annotations));
  }

  private static Answer ofListener(Use use, Application app) {
    return onMethod(use, LISTENERS, app)
        .map(
            listener ->
                Readers.of(app)
                    .reach(listener)
                    .ifYes(it -> "reads it for the listener " + Names.of(use.element())))
        .orElseGet(() -> ofClassListener(use, KAFKA, app).or(ofClassListener(use, RABBIT, app)));
  }

  private static Answer ofClassListener(Use use, String family, Application app) {
    return onMethod(use, List.of(family + "Handler"), app)
        .flatMap(handler -> app.classPath().nearest(use.owner(), family + "Listener"))
        .map(
            listener ->
                Readers.of(app)
                    .reach(listener)
                    .ifYes(
                        it ->
                            "hands the messages of the listener "
                                + Names.of(use.owner())
                                + " to its method"))
        .orElse(Answer.no(Names.of(use.element()) + " is no method of a listener"));
  }

  /** The best answer among the controllers that have an annotation's class. */
  private static Answer onControllers(Use use, Application app, Function<Container, Answer> isOn) {
    return SpringReaders.onBeans(
        use,
        app,
        bean ->
            bean.described()
                .and(
                    Answer.require(
                        app.classPath().nearest(bean.type(), Controllers.CONTROLLER).isPresent(),
                        Names.of(bean.type()) + " is no controller"))
                .and(isOn.apply(bean.container())));
  }

  private static Answer ofStomp(Use use, Application app) {
    if (use.member() != null && onMethod(use, STOMP, app).isEmpty()) {
      return Answer.no(Names.of(use.element()) + " handles no message");
    }
    return onControllers(
            use,
            app,
            container ->
                WebReaders.isSwitchedOn(
                    container,
                    List.of(S + "web.socket.config.annotation.EnableWebSocketMessageBroker")))
        .ifYes(it -> "routes STOMP messages to " + it);
  }

  private static Answer ofGraphQl(Use use, Application app) {
    MemberNode method = use.member();
    Answer declared =
        method == null
            ? Answer.YES
            : onMethod(use, FIELDS, app)
                .map(
                    mapping ->
                        isInSchema(
                            mapping.string("value", "field").isEmpty()
                                ? method.name()
                                : mapping.string("value", "field"),
                            app))
                .orElse(Answer.no(Names.of(method) + " maps no field"));
    return onControllers(
            use,
            app,
            container ->
                container.has(GRAPH + "support.AnnotatedControllerConfigurer").ifYes(it -> ""))
        .and(declared)
        .ifYes(it -> "fetches data from " + it);
  }

  private static Answer isInSchema(String field, Application app) {
    Pattern declaration =
        Pattern.compile("(?m)^[^#\\n]*(?<!\\w)" + Pattern.quote(field) + "\\s*[(:]");
    return app.classPath().resources().all().stream()
            .filter(
                file ->
                    file.name().startsWith("graphql/")
                        && file.name().matches(".*\\.(graphqls|gqls)"))
            .anyMatch(file -> declaration.matcher(file.text()).find())
        ? Answer.YES
        : Answer.unknown("no schema in graphql/ has a field " + field);
  }

  private static Answer ofEndpoint(Use use, Application app) {
    if (use.member() != null && onMethod(use, OPERATIONS, app).isEmpty()) {
      return Answer.no(Names.of(use.element()) + " is no operation");
    }
    return SpringReaders.onBeans(
            use,
            app,
            bean ->
                bean.described()
                    .and(
                        app.classPath()
                            .nearest(bean.type(), ACTUATOR + "Endpoint")
                            .map(endpoint -> isExposed(endpoint, bean.container(), app))
                            .orElse(Answer.no(Names.of(bean.type()) + " is no endpoint"))))
        .ifYes(it -> "exposes " + it + ", over HTTP");
  }

  private static Answer isExposed(Use endpoint, Container container, Application app) {
    Configuration configuration = Configuration.of(app);
    String id = endpoint.string("id");
    Predicate<Setting> lists =
        setting ->
            Stream.of(setting.value().split(",", -1))
                .map(String::strip)
                .anyMatch(each -> each.equals("*") || each.equalsIgnoreCase(id));
    List<Setting> included = configuration.settings("management.endpoints.web.exposure.include");
    boolean restricted =
        endpoint.isSet("enableByDefault")
            || endpoint.isSet("defaultAccess")
            || app.classPath()
                .isOn(endpoint.element(), S + "boot.actuate.endpoint.jmx.annotation.JmxEndpoint")
            || configuration.settings("management.endpoints.web.exposure.exclude").stream()
                .anyMatch(lists)
            || Stream.of(
                    "endpoint." + id + ".enabled",
                    "endpoint." + id + ".access",
                    "endpoints.enabled-by-default",
                    "endpoints.access")
                .anyMatch(key -> !configuration.under("management." + key).isEmpty());
    if (restricted || !container.isAutoConfigured()) {
      return Answer.unknown("Postil cannot tell whether the endpoint " + id + " is enabled");
    }
    return Answer.best(
            included.stream()
                .filter(lists)
                .map(
                    each ->
                        each.profile().isEmpty()
                            ? Answer.YES
                            : Answer.YES.under("the profile " + each.profile() + " is active")),
            Answer.unknown("no configuration file exposes the endpoint " + id + " over HTTP"))
        .and(
            container
                .has(S + "boot.actuate.endpoint.web.annotation.WebEndpointDiscoverer")
                .ifYes(it -> ""))
        .and(Controllers.of(app).servesRequests(container));
  }
}
