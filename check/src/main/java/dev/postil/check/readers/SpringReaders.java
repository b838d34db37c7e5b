package dev.postil.check.readers;

import dev.postil.check.advice.Aspects;
import dev.postil.check.advice.Dependencies;
import dev.postil.check.beans.Bean;
import dev.postil.check.beans.Beans;
import dev.postil.check.beans.Container;
import dev.postil.check.beans.Injection;
import dev.postil.check.code.Instruction;
import dev.postil.check.injection.InjectionPoints;
import dev.postil.check.model.Application;
import dev.postil.check.model.Library;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.check.web.Controllers;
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
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The readers of Spring's container: stereotypes, configuration, injection and events. */
final class SpringReaders {
  private static final String S = "org.springframework.";
  private static final String A = S + "context.annotation.";
  private static final String BEAN = A + "Bean";

  private static final String LISTENER = S + "context.event.EventListener";

  /** Boot publishes these before there are beans. */
  private static final List<String> EARLY_EVENTS =
      Names.in(
          S + "boot.context.event.Application",
          "StartingEvent",
          "EnvironmentPreparedEvent",
          "ContextInitializedEvent",
          "PreparedEvent");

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
          Reader.composing(SPRING, List.of(BEAN), SpringReaders::definition),
          Reader.composing(
              SPRING,
              Names.join(
                  Names.in(A, "Primary", "Fallback", "DependsOn", "Role", "Proxyable"),
                  Names.standard("inject.Singleton", "annotation.Priority")),
              SpringReaders::definition),
          Reader.composing(SPRING, List.of(A + "Scope"), SpringReaders::scope),
          Reader.composing(SPRING, List.of(S + "core.annotation.Order"), SpringReaders::order),
          Reader.composing(
              SPRING, QUALIFIERS, (use, app) -> definition(use, app).or(qualifier(use, app))),
          Reader.composing(
              SPRING,
              List.of(A + "Lazy"),
              (use, app) -> definition(use, app).and(staysLazy(use, app)).or(qualifier(use, app))),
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
              SpringReaders::injection),
          Reader.direct(
              SPRING,
              Names.standard("annotation.PostConstruct", "annotation.PreDestroy"),
              SpringReaders::lifecycle),
          Reader.composing(
              SPRING, List.of(LISTENER), (use, app) -> called(use, app).and(canHear(use, app))),
          Reader.composing(
              SPRING, List.of(S + "beans.factory.annotation.Lookup"), SpringReaders::lookup),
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
    if (isConstant(member, app)) {
      return Answer.no(
          "the field is a constant, so the compiler has copied its literal to every use");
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

  private static boolean isConstant(MemberNode member, Application app) {
    if (member.kind() != IndexedElement.Kind.FIELD
        || !member.is(Modifier.FINAL)
        || member.type().isKotlin()
        || (member.typeName().contains(".") && !member.typeName().equals("java.lang.String"))) {
      return false;
    }
    return app.code().accesses(member, Instruction.Kind.READ).isEmpty()
        && app.code().accesses(member, Instruction.Kind.WRITE).stream()
            .anyMatch(
                write ->
                    write.arguments().get(0).isConstant() && !InjectionPoints.writesNull(write));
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
    if (use.owner().is(Modifier.INTERFACE)) {
      return Answer.no("Spring does not look for it in an interface");
    }
    return isSpringsToRead(use, app).and(onBeans(use, app, bean -> lifecycle(use, bean, app)));
  }

  private static Answer lifecycle(Use use, Bean bean, Application app) {
    if (use.type().endsWith("PreDestroy")
        && app.classPath().on(bean.definition(), A + "Scope").stream()
            .anyMatch(scope -> scope.strings("value", "scopeName").contains("prototype"))) {
      return Answer.no("Spring does not destroy a prototype");
    }
    Answer called =
        processed(bean, use.element(), app.classPath()).ifYes(it -> "calls it on " + it);
    return Beans.of(app).isMadeOnDemand(bean)
        ? called.under("something asks for the bean")
        : called;
  }

  private static Answer called(Use use, Application app) {
    return use.element() instanceof MemberNode method
        ? onBeans(
            use,
            app,
            bean -> processed(bean, method, app.classPath()).ifYes(it -> "applies it on " + it))
        : Answer.no("it stands on no method that Spring calls");
  }

  /** Whether one of a listener's events can come while its bean listens. */
  private static Answer canHear(Use use, Application app) {
    List<String> events = use.strings("value", "classes");
    if (events.isEmpty() && use.element() instanceof MemberNode method) {
      events = method.parameterTypes();
    }
    return Answer.best(events.stream().map(event -> isPublishedInTime(event, app)), Answer.YES);
  }

  private static Answer isPublishedInTime(String event, Application app) {
    if (event.equals(S + "context.event.ContextStartedEvent")) {
      return Answer.require(
          !app.code().calls(S + "context.ApplicationContext", "start").isEmpty(),
          "its event comes only when code calls start() on the context");
    }
    return Answer.require(
        !EARLY_EVENTS.contains(event), "Boot publishes its event before there are beans");
  }

  private static Answer lookup(Use use, Application app) {
    boolean overridable =
        use.element() instanceof MemberNode method
            && !method.is(Modifier.PRIVATE | Modifier.STATIC | Modifier.FINAL);
    return called(use, app)
        .and(
            Answer.require(
                overridable
                    && Beans.of(app).having(use.owner()).stream()
                        .allMatch(bean -> bean.kind() == Bean.Kind.COMPONENT),
                "Spring can override the method only in an object that it makes itself, and only if a subclass could"));
  }

  /** An order sorts listeners, and beans that are collected by a type or by their role. */
  private static Answer order(Use use, Application app) {
    ClassPath path = app.classPath();
    if (!(use.element() instanceof ClassNode type)) {
      return path.nearest(use.element(), LISTENER).isPresent()
          ? called(use, app)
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
            "nothing in the XML of " + bean.container().name() + " has annotations read")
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
}
