package dev.postil.check.readers;

import dev.postil.check.advice.Aspects;
import dev.postil.check.advice.Dependencies;
import dev.postil.check.beans.Bean;
import dev.postil.check.beans.Beans;
import dev.postil.check.beans.Container;
import dev.postil.check.beans.Injection;
import dev.postil.check.events.Publications;
import dev.postil.check.model.Application;
import dev.postil.check.model.Library;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.check.web.Controllers;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.check.framework.KnownFrameworks;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The readers of Spring's container, and whether it heeds what defines a bean. */
final class SpringReaders {
  private static final String S = "org.springframework.";
  private static final String A = S + "context.annotation.";

  static final Library SPRING = new Library("Spring", S + "core.SpringVersion");
  static final Library BOOT = new Library("Spring Boot", S + "boot.SpringApplication");

  private static final List<String> QUALIFIERS =
      Names.join(
          List.of(S + "beans.factory.annotation.Qualifier"),
          Names.standard("inject.Qualifier", "inject.Named"));

  static final List<Reader> ROWS =
      List.of(
          Reader.composing(
              SPRING,
              Names.join(
                  List.of(KnownFrameworks.COMPONENT), Names.standard("annotation.ManagedBean")),
              SpringReaders::stereotype),
          Reader.composing(
              BOOT,
              List.of(S + "boot.SpringBootConfiguration"),
              (use, app) ->
                  stereotype(use, app).ifYes(it -> "takes it as the application's configuration")),
          Reader.composing(SPRING, List.of(Beans.BEAN), SpringReaders::definition),
          Reader.composing(
              SPRING,
              Names.join(
                  Names.in(A, "Primary", "Fallback", "DependsOn", "Role", "Proxyable"),
                  Names.standard("inject.Singleton", "annotation.Priority")),
              SpringReaders::definition),
          Reader.composing(SPRING, List.of(A + "Scope"), SpringReaders::scope),
          Reader.composing(SPRING, List.of(S + "core.annotation.Order"), SpringReaders::order),
          Reader.composing(
              SPRING,
              QUALIFIERS,
              (use, app) -> definition(use, app).or(BeanMembers.qualifier(use, app))),
          Reader.composing(
              SPRING,
              List.of(Beans.LAZY),
              (use, app) ->
                  definition(use, app)
                      .and(staysLazy(use, app))
                      .or(BeanMembers.qualifier(use, app))),
          Reader.composing(
              SPRING,
              Names.in(A, "Import", "ImportResource", "ComponentScan"),
              SpringReaders::configuration),
          Reader.composing(SPRING, Names.in(A, "Profile", "Conditional"), SpringReaders::condition),
          Reader.composing(
              SPRING,
              Names.join(
                  Injection.ANNOTATIONS,
                  Names.standard("persistence.PersistenceContext", "persistence.PersistenceUnit")),
              BeanMembers::injection),
          Reader.direct(
              SPRING,
              Names.standard("annotation.PostConstruct", "annotation.PreDestroy"),
              BeanMembers::lifecycle),
          Reader.composing(
              SPRING,
              List.of(Publications.LISTENER),
              (use, app) -> BeanMembers.called(use, app).and(BeanMembers.canHear(use, app))),
          Reader.composing(
              SPRING, List.of(S + "beans.factory.annotation.Lookup"), BeanMembers::lookup),
          Reader.composing(
              SPRING,
              List.of(S + "transaction.event.TransactionalEventListener"),
              (use, app) ->
                  onBeans(
                      use,
                      app,
                      bean ->
                          bean.described()
                              .ifYes(it -> "calls it on " + it)
                              .and(
                                  bean.container()
                                      .has(S + "transaction.TransactionManager")
                                      .ifYes(it -> "")))),
          Reader.direct(
              SPRING,
              List.of(S + "core.annotation.AliasFor"),
              (use, app) ->
                  Answer.yes(
                      "applies it wherever it merges " + Verdict.written(use.owner().name()))),
          Reader.composing(
              BOOT,
              Names.in(
                  S + "boot.autoconfigure.",
                  "AutoConfiguration",
                  "AutoConfigureBefore",
                  "AutoConfigureAfter",
                  "AutoConfigureOrder"),
              (use, app) ->
                  Answer.require(
                          Beans.of(app).isAutoConfiguration(use.owner()),
                          "no imports file lists its class")
                      .and(condition(use, app))));

  private SpringReaders() {}

  /** The best answer among the beans that have an annotation's class, or why there are none. */
  static Answer onBeans(Use use, Application app, Function<Bean, Answer> question) {
    List<Bean> beans = Beans.of(app).having(use.owner());
    return beans.isEmpty()
        ? Beans.of(app).isBean(use.owner())
        : Answer.best(beans.stream().map(question), Answer.YES);
  }

  private static Answer stereotype(Use use, Application app) {
    return use.element() instanceof ClassNode type
        ? Beans.of(app).isBeanItself(type).ifYes(bean -> "loads " + bean)
        : Answer.no("a stereotype is read on a class only");
  }

  /** An annotation on the class or {@code @Bean} method that defines a bean. */
  static Answer definition(Use use, Application app) {
    ElementNode element = use.element();
    Stream<Bean> defined =
        Beans.of(app).having(Types.typeOf(element)).stream()
            .filter(
                bean ->
                    element instanceof MemberNode
                        ? app.classPath().hierarchy(bean.definition()).contains(element)
                        : bean.definition().equals(element));
    Answer none =
        Beans.of(app).isBean(use.owner()).isYes()
            ? Answer.unknown("it stands on nothing that defines a bean")
            : Beans.of(app).isBean(use.owner());
    return isSpringsToRead(use, app)
        .and(
            Answer.best(
                defined.map(
                    bean ->
                        element instanceof MemberNode
                            ? Answer.require(
                                    bean.container().readsAnnotations(),
                                    "its context reads no annotations")
                                .and(defined(bean, app))
                            : bean.described().ifYes(it -> "applies it to " + it)),
                none));
  }

  private static Answer defined(Bean bean, Application app) {
    return bean.container()
        .reaches(bean.definition())
        .orElse(bean.presence())
        .ifYes(
            it ->
                "defines a bean by this method of "
                    + Beans.of(app).isBean(bean.definition().type()).because());
  }

  static Answer configuration(Use use, Application app) {
    return Answer.best(
        Beans.of(app).containers().stream()
            .flatMap(each -> each.presenceOf(use.owner()).stream())
            .map(
                presence ->
                    presence.ifYes(it -> "loads " + Beans.of(app).isBean(use.owner()).because())),
        Answer.unknown("no container is known to load " + Names.of(use.owner())));
  }

  /** Whether Spring tests a condition. A condition does its work whether or not it holds. */
  private static Answer condition(Use use, Application app) {
    if (!(use.element() instanceof ClassNode)) {
      return Answer.require(
              app.classPath().isOn(use.element(), Beans.BEAN), "it stands on no @Bean method")
          .and(configuration(use, app));
    }
    return Answer.best(
        Beans.of(app).containers().stream()
            .flatMap(each -> each.reaches(use.owner()).stream())
            .map(
                reached ->
                    reached.ifYes(it -> "tests it before it loads " + Names.of(use.owner()))),
        Answer.unknown("no container is known to come upon " + Names.of(use.owner())));
  }

  /** An order sorts listeners, and beans that are collected by a type or by their role. */
  private static Answer order(Use use, Application app) {
    ClassPath path = app.classPath();
    if (!(use.element() instanceof ClassNode type)) {
      return path.nearest(use.element(), Publications.LISTENER).isPresent()
          ? BeanMembers.called(use, app)
          : definition(use, app);
    }
    boolean isCollected =
        !type.interfaces().isEmpty()
            || Types.superclasses(type).size() > 1
            || !path.subtypes(type).isEmpty()
            || path.isOn(type, A + "Configuration", Aspects.ASPECT, Controllers.ADVICE);
    return definition(use, app)
        .and(
            isCollected
                ? Answer.YES
                : Answer.unknown(
                    "it sorts beans of one type, and not the order in which they are made or listen"));
  }

  private static Answer scope(Use use, Application app) {
    boolean needsServlets =
        Set.of("request", "session", "application").contains(use.string("value", "scopeName"));
    return definition(use, app)
        .and(
            Answer.require(
                !needsServlets
                    || !Beans.of(app).containers().stream()
                        .allMatch(Controllers.of(app)::isReactive),
                "WebFlux does not have this scope"));
  }

  /** Whether no bean that is made at the start needs a lazy one at once. */
  private static Answer staysLazy(Use use, Application app) {
    ClassPath path = app.classPath();
    for (Container container :
        use.flag("value") ? Beans.of(app).containers() : List.<Container>of()) {
      for (Bean other : container.beans()) {
        if (path.isOwn(other.definition())
            && !other.definition().type().equals(use.element())
            && !Beans.of(app).isMadeOnDemand(other)
            && new Dependencies(app, true, true)
                .of(other, true)
                .anyMatch(needed -> needed.definition().equals(use.element()))) {
          return Answer.unknown(
              "it is made at the start all the same, since "
                  + Names.of(other.definition())
                  + " needs it");
        }
      }
    }
    return Answer.YES;
  }

  /**
   * Whether the Spring on the path reads an annotation. Each version of Spring reads only some of
   * the standard annotations.
   */
  static Answer isSpringsToRead(Use use, Application app) {
    return Answer.require(
        use.type().startsWith(S)
            || app.classPath().references().any(use.type(), KnownFrameworks::isSpringProject)
            || use.type().endsWith(".Singleton"),
        "this version of Spring does not read " + use.type());
  }
}
