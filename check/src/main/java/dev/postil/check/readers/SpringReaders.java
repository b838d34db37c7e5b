package dev.postil.check.readers;

import dev.postil.check.beans.Bean;
import dev.postil.check.beans.Beans;
import dev.postil.check.beans.Injection;
import dev.postil.check.model.Application;
import dev.postil.check.model.Library;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.IndexedElement;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.check.framework.KnownFrameworks;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.ParameterNode;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The readers of Spring's core and of Boot: stereotypes, configuration, injection and events. */
final class SpringReaders {
  private static final String S = "org.springframework.";
  private static final String A = S + "context.annotation.";
  private static final String PROPERTIES = S + "boot.context.properties.";
  private static final String BEAN = A + "Bean";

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
          Reader.composing(SPRING, List.of(BEAN), SpringReaders::definition),
          Reader.composing(
              SPRING,
              Names.join(
                  Names.in(A, "Primary", "Fallback", "Scope", "DependsOn", "Role", "Proxyable"),
                  Names.standard("inject.Singleton", "annotation.Priority")),
              SpringReaders::definition),
          Reader.composing(
              SPRING,
              List.of(S + "core.annotation.Order"),
              (use, app) -> definition(use, app).or(called(use, app))),
          Reader.composing(
              SPRING,
              Names.join(QUALIFIERS, List.of(A + "Lazy")),
              (use, app) -> definition(use, app).or(qualifier(use, app))),
          Reader.composing(
              SPRING,
              Names.in(A, "Import", "ImportResource", "ComponentScan", "PropertySource"),
              SpringReaders::configuration),
          Reader.composing(SPRING, Names.in(A, "Profile", "Conditional"), SpringReaders::condition),
          Reader.composing(
              SPRING,
              Names.join(
                  Injection.ANNOTATIONS,
                  Names.standard("persistence.PersistenceContext", "persistence.PersistenceUnit")),
              SpringReaders::injection),
          Reader.direct(
              SPRING,
              Names.standard("annotation.PostConstruct", "annotation.PreDestroy"),
              SpringReaders::lifecycle),
          Reader.composing(
              SPRING,
              List.of(S + "context.event.EventListener", S + "beans.factory.annotation.Lookup"),
              SpringReaders::called),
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
              BOOT, List.of(PROPERTIES + "ConfigurationProperties"), SpringReaders::properties),
          Reader.direct(
              BOOT,
              Names.join(
                  Names.in(
                      PROPERTIES,
                      "ConstructorBinding",
                      "bind.ConstructorBinding",
                      "bind.DefaultValue",
                      "bind.Name"),
                  Names.in(
                      S + "boot.convert.",
                      "DurationUnit",
                      "DataSizeUnit",
                      "PeriodUnit",
                      "Delimiter")),
              SpringReaders::partOfProperties),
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
  private static Answer definition(Use use, Application app) {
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

  private static Answer configuration(Use use, Application app) {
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
              app.classPath().isOn(use.element(), BEAN), "it stands on no @Bean method")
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

  private static Answer injection(Use use, Application app) {
    ClassPath path = app.classPath();
    MemberNode member = use.member();
    if (member == null) {
      return Answer.unknown("it stands on a class");
    }
    if (path.isOn(member, BEAN) && use.element() instanceof ParameterNode) {
      return configuration(use, app);
    }
    boolean isConstructor = member.name().equals("<init>");
    boolean isCalled =
        isConstructor
            || !(use.element() instanceof ParameterNode)
            || path.isOn(member, Injection.ANNOTATIONS);
    if (member.is(Modifier.STATIC) || !isCalled) {
      return Answer.unknown("Spring's container does not inject here");
    }
    return isSpringsToRead(use, app)
        .and(
            onBeans(
                use,
                app,
                bean ->
                    isConstructor
                            && !(bean.kind() == Bean.Kind.COMPONENT
                                && Injection.constructor(bean.type(), path)
                                    .equals(Optional.of(member)))
                        ? Answer.unknown("Spring may not call this constructor")
                        : processed(bean, member, path).ifYes(it -> "injects " + it)));
  }

  /**
   * Whether Spring reads a qualifier at an injection point. A qualifier counts where something is
   * injected, also in Lombok's copy on the constructor.
   */
  private static Answer qualifier(Use use, Application app) {
    ClassPath path = app.classPath();
    if (!(use.element() instanceof MemberNode member) || path.isOn(member, Injection.ANNOTATIONS)) {
      return injection(use, app);
    }
    return Injection.constructor(use.owner(), path).stream()
        .flatMap(each -> Stream.concat(Stream.of(each), each.parameters().stream()))
        .filter(
            each ->
                each.equals(member)
                    || (each instanceof ParameterNode parameter
                        && parameter.typeName().equals(member.typeName())))
        .flatMap(each -> path.on(each, use.type()).stream())
        .findFirst()
        .map(copy -> injection(copy, app))
        .orElse(Answer.no("nothing is injected here"));
  }

  private static Answer lifecycle(Use use, Application app) {
    return isSpringsToRead(use, app)
        .and(
            onBeans(
                use,
                app,
                bean ->
                    use.type().endsWith("PreDestroy")
                            && app.classPath().on(bean.definition(), A + "Scope").stream()
                                .anyMatch(
                                    scope ->
                                        scope.strings("value", "scopeName").contains("prototype"))
                        ? Answer.no("Spring does not destroy a prototype")
                        : processed(bean, use.element(), app.classPath())
                            .ifYes(it -> "calls it on " + it)));
  }

  private static Answer called(Use use, Application app) {
    return use.element() instanceof MemberNode method
            && (!use.type().endsWith(".Order") || method.stored().size() > 1)
        ? onBeans(
            use,
            app,
            bean -> processed(bean, method, app.classPath()).ifYes(it -> "applies it on " + it))
        : Answer.no("it stands on no method that Spring calls");
  }

  /** Whether Spring looks at the annotations of a member of a bean. */
  private static Answer processed(Bean bean, ElementNode member, ClassPath path) {
    if (bean.kind() == Bean.Kind.PRODUCT || bean.kind() == Bean.Kind.INTERFACE) {
      return Answer.no(
          "a factory makes " + Names.of(bean.type()) + ", and Spring does not initialise it");
    }
    boolean overridden =
        member instanceof MemberNode method
            && method.kind() == IndexedElement.Kind.METHOD
            && !bean.type().equals(method.type())
            && !Types.methods(bean.type()).contains(method);
    return Answer.require(
            bean.container().readsAnnotations(),
            bean.container().name() + " has neither a scan nor <context:annotation-config>")
        .and(
            overridden && path.isOn(member, Injection.ANNOTATIONS)
                ? Answer.unknown(Names.of(bean.type()) + " overrides it")
                : bean.described());
  }

  /**
   * Whether the Spring on the path reads an annotation. Each version of Spring reads only some of
   * the standard annotations.
   */
  private static Answer isSpringsToRead(Use use, Application app) {
    return Answer.require(
        use.type().startsWith(S)
            || app.classPath().references().any(use.type(), KnownFrameworks::isSpringProject)
            || use.type().endsWith(".Singleton"),
        "this version of Spring does not read " + use.type());
  }

  private static Answer properties(Use use, Application app) {
    Answer bound =
        use.element() instanceof ClassNode
            ? onBeans(use, app, bean -> bean.described().ifYes(it -> "binds " + it))
            : definition(use, app);
    boolean on =
        Beans.of(app).containers().stream()
            .anyMatch(
                each ->
                    each.isAutoConfigured()
                        || !each.annotations(PROPERTIES + "EnableConfigurationProperties")
                            .isEmpty());
    return bound.and(Answer.require(on, "nothing enables configuration properties"));
  }

  private static Answer partOfProperties(Use use, Application app) {
    for (Optional<ClassNode> type = Optional.of(use.owner());
        type.isPresent();
        type = Types.around(type.get())) {
      for (Use properties :
          app.classPath().on(type.get(), PROPERTIES + "ConfigurationProperties")) {
        return properties(properties, app);
      }
    }
    return Answer.unknown("its class is not known to be bound to properties");
  }
}
