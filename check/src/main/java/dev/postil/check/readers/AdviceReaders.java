package dev.postil.check.readers;

import dev.postil.check.advice.Advisors;
import dev.postil.check.advice.Aspects;
import dev.postil.check.advice.Features;
import dev.postil.check.advice.Switches;
import dev.postil.check.beans.Bean;
import dev.postil.check.beans.Beans;
import dev.postil.check.beans.Container;
import dev.postil.check.fallbacks.Recoveries;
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
import dev.postil.index.check.framework.SpringFeature;
import dev.postil.index.check.framework.SpringFeatureAnnotation;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The readers of the annotations that need a switch or a proxy, and of aspects. */
final class AdviceReaders {
  private static final String S = "org.springframework.";
  private static final String CACHEABLE = S + "cache.annotation.Cacheable";

  /** A class of each framework that has features, by the framework's name. */
  private static final Map<String, Library> LIBRARIES =
      Stream.of(
              SpringReaders.SPRING,
              new Library("Spring Security", S + "security.core.Authentication"),
              new Library("Spring Retry", S + "retry.RetryContext"),
              new Library("Spring Kafka", S + "kafka.annotation.KafkaListener"),
              new Library("Spring AMQP", S + "amqp.rabbit.annotation.RabbitListener"),
              new Library("Resilience4j", "io.github.resilience4j.core.Registry"),
              new Library(
                  "Micrometer",
                  "io.micrometer.core.instrument.MeterRegistry",
                  "io.micrometer.observation.Observation"))
          .collect(Collectors.toMap(Library::name, library -> library));

  static final List<Reader> ROWS =
      Stream.concat(
              Features.all().stream()
                  .map(
                      feature ->
                          new Reader(
                              Objects.requireNonNull(LIBRARIES.get(feature.framework().name())),
                              feature.annotations(),
                              !feature.has(SpringFeature.Trait.ASPECT),
                              AdviceReaders::feature)),
              Stream.of(
                  Reader.composing(
                      SpringReaders.SPRING,
                      List.of(S + "cache.annotation.CacheConfig"),
                      (use, app) ->
                          SpringReaders.onBeans(
                              use,
                              app,
                              bean ->
                                  switchedOn(
                                      new SpringFeatureAnnotation(
                                          CACHEABLE,
                                          KnownFrameworks.featureOf(CACHEABLE),
                                          "Spring"),
                                      bean,
                                      app))),
                  Reader.composing(
                      new Library("Spring Retry", Recoveries.HANDLER),
                      List.of(Recoveries.RECOVER),
                      AdviceReaders::recover),
                  Reader.direct(
                      SpringReaders.SPRING,
                      Aspects.KINDS,
                      (use, app) -> ofAdvice(app, advice -> advice.method().equals(use.element()))),
                  Reader.direct(
                      SpringReaders.SPRING,
                      List.of("org.aspectj.lang.annotation.Pointcut"),
                      (use, app) ->
                          ofAdvice(
                              app,
                              advice ->
                                  advice.pointcut().namedPointcuts().contains(use.member())))))
          .toList();

  private AdviceReaders() {}

  private static Answer recover(Use use, Application app) {
    return SpringReaders.onBeans(
        use,
        app,
        bean ->
            bean.presence()
                .ifYes(it -> "")
                .and(
                    Switches.of(app)
                        .isOn(KnownFrameworks.featureOf(Recoveries.RETRYABLE), bean.container())
                        .ifYes(it -> ""))
                .and(
                    Recoveries.of(app)
                        .isUsed((MemberNode) use.element(), bean.type())
                        .ifYes(it -> "calls it when " + it + " has failed for the last time")));
  }

  private static Answer feature(Use use, Application app) {
    SpringFeatureAnnotation annotation =
        app.spring().annotations().stream()
            .filter(each -> each.name().equals(use.type()))
            .findFirst()
            .orElse(null);
    if (annotation == null) {
      return Answer.unknown("Spring is not known to be its reader here");
    }
    return SpringReaders.onBeans(use, app, bean -> reaches(annotation, use, bean, app));
  }

  private static Answer reaches(
      SpringFeatureAnnotation annotation, Use use, Bean bean, Application app) {
    SpringFeature feature = annotation.feature();
    if (use.type().equals(Features.SCHEDULED)) {
      if (!Types.methods(bean.type()).contains(use.element())) {
        return Answer.no(Names.of(bean.type()) + " overrides the method, and does not inherit it");
      }
      if (use.string("cron").equals("-")) {
        return Answer.no("the cron expression - turns the job off");
      }
    }
    if (!feature.has(SpringFeature.Trait.PROXY)) {
      return isMadeOnDemand(bean, app.classPath()) && !feature.equals(Features.ASPECTS)
          ? Answer.unknown(Names.of(bean.type()) + " is made only when something asks for it")
          : switchedOn(annotation, bean, app);
    }
    if (app.spring().mayBeWoven(feature, bean.type())) {
      return Answer.unknown("AspectJ may weave it, and Postil does not follow weaving");
    }
    boolean applies =
        Aspects.of(app).advisable(bean.type()).stream()
            .filter(
                method ->
                    !(use.element() instanceof MemberNode written)
                        || written.name().equals(method.name()))
            .flatMap(method -> Advisors.of(app).on(bean.type(), method).stream())
            .anyMatch(
                advice ->
                    advice.use().element().equals(use.element())
                        && advice.use().type().equals(use.type()));
    // A class's annotation is a default, also where each method has its own.
    boolean isDefault =
        use.element().equals(bean.type())
            && !feature.has(SpringFeature.Trait.ASPECT)
            && Types.declared(bean.type(), IndexedElement.Kind.METHOD).stream()
                .noneMatch(
                    method ->
                        method.is(Modifier.FINAL)
                            && !method.is(Modifier.PRIVATE | Modifier.STATIC));
    if (!applies && !isDefault) {
      return Answer.unknown(
          "it applies to no method that a class proxy of " + Names.of(bean.type()) + " advises");
    }
    if (feature.has(SpringFeature.Trait.BUILT_INTO_TESTS_AND_REPOSITORIES)) {
      Answer manager =
          bean.container()
              .has(S + "transaction.TransactionManager")
              .or(bean.container().has(S + "transaction.PlatformTransactionManager"))
              .ifYes(it -> "");
      return manager.and(
          Types.isA(bean.type(), S + "data.repository.Repository")
                  && bean.kind() == Bean.Kind.INTERFACE
              ? bean.described()
                  .ifYes(it -> "proxies " + it + "; Spring Data gives repositories transactions")
              : switchedOn(annotation, bean, app));
    }
    boolean cachesNothing =
        use.type().startsWith(S + "cache.")
            && Beans.of(app)
                .property(bean.container(), "spring.cache.type", "none", false)
                .isCertain();
    return cachesNothing
        ? Answer.no("spring.cache.type turns the caches off")
        : switchedOn(annotation, bean, app);
  }

  private static boolean isMadeOnDemand(Bean bean, ClassPath path) {
    return path.on(bean.definition(), Beans.LAZY).stream().anyMatch(lazy -> lazy.flag("value"))
        || path.on(bean.definition(), S + "context.annotation.Scope").stream()
            .flatMap(scope -> scope.strings("value", "scopeName").stream())
            .anyMatch(name -> !name.equals("singleton"));
  }

  private static Answer switchedOn(SpringFeatureAnnotation annotation, Bean bean, Application app) {
    Answer on = app.spring().isOn(annotation, bean.type());
    String verb = annotation.feature().has(SpringFeature.Trait.PROXY) ? "proxies " : "processes ";
    return bean.described()
        .ifYes(it -> verb + it)
        .and(on.ifYes(by -> Verdict.written(annotation.name()) + " is switched on by " + by));
  }

  private static Answer ofAdvice(Application app, Predicate<Aspects.Advice> among) {
    return Answer.best(
        Aspects.of(app).all().stream()
            .filter(among)
            .flatMap(
                advice ->
                    Beans.of(app).containers().stream()
                        .map(container -> runs(advice, container, app))),
        Answer.unknown("no advice of a known container uses it"));
  }

  private static Answer runs(Aspects.Advice advice, Container container, Application app) {
    Answer aspect = Aspects.of(app).isAspectIn(advice, container);
    return !aspect.isYes()
        ? aspect
        : Answer.best(
            Aspects.of(app)
                .joinPoints(advice, container)
                .limit(50)
                .map(each -> applies(advice, each.bean(), each.method(), app)),
            Answer.unknown("its pointcut matches no method of the application's own beans"));
  }

  private static Answer applies(
      Aspects.Advice advice, Bean bean, MemberNode method, Application app) {
    return Advisors.of(app)
        .applies(advice, bean, method)
        .and(bean.described())
        .ifYes(
            it ->
                "runs the advice "
                    + Names.of(advice.method())
                    + " for "
                    + method.name()
                    + "() of "
                    + it);
  }

  /**
   * Whether an own aspect, or {@code @EnableAsync}, reads an annotation; empty if none names it.
   */
  static Optional<Answer> byOwnAspects(Use use, Application app) {
    if (Beans.of(app).containers().isEmpty()) {
      return Optional.empty();
    }
    ClassPath path = app.classPath();
    List<Aspects.Advice> seeking = Aspects.of(app).seeking(use.type());
    if (seeking.isEmpty()) {
      return app.spring().annotations().stream()
          .filter(each -> each.name().equals(use.type()) && path.isOwn(path.type(use.type())))
          .findFirst()
          .map(each -> feature(use, app).ifYes(it -> "Spring " + it));
    }
    Function<Bean, Stream<MemberNode>> methods =
        bean ->
            Aspects.of(app).advisable(bean.type()).stream()
                .filter(
                    method -> use.element() instanceof ClassNode || method.equals(use.element()));
    // On a class it counts only for a pointcut that seeks it there.
    List<Aspects.Advice> here =
        seeking.stream()
            .filter(
                each ->
                    !(use.element() instanceof ClassNode)
                        || each.pointcut().classAnnotations().contains(use.type()))
            .toList();
    return Optional.of(
        SpringReaders.onBeans(
                use,
                app,
                bean ->
                    Answer.best(
                        methods
                            .apply(bean)
                            .flatMap(
                                method ->
                                    here.stream().map(advice -> applies(advice, bean, method, app)))
                            .filter(each -> !each.because().isEmpty()),
                        Answer.unknown("no pointcut that names it is known to match here")))
            .ifYes(it -> SpringReaders.SPRING.describe(path) + " " + it));
  }
}
