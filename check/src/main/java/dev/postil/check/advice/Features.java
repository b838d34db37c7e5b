package dev.postil.check.advice;

import static dev.postil.index.check.framework.SpringFeature.Trait.ALWAYS_ON;
import static dev.postil.index.check.framework.SpringFeature.Trait.ASPECT;
import static dev.postil.index.check.framework.SpringFeature.Trait.PROXY;

import dev.postil.check.beans.Beans;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.index.check.framework.Framework;
import dev.postil.index.check.framework.KnownFrameworks;
import dev.postil.index.check.framework.SpringFeature;
import dev.postil.index.check.framework.SpringFeatureAnnotation;
import dev.postil.index.model.ClassNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * The table of the features that only the full models can judge. Those that a saved index can judge
 * too stand in {@link KnownFrameworks#FEATURES}.
 */
public final class Features {
  private static final String S = "org.springframework.";
  private static final String R4J = "io.github.resilience4j.";
  private static final String METER = "io.micrometer.core.";

  static final Framework RESILIENCE4J = new Framework("Resilience4j", R4J);
  static final Framework MICROMETER = new Framework("Micrometer", "io.micrometer.");
  public static final String SCHEDULED = S + "scheduling.annotation.Scheduled";
  public static final String TIMED = METER + "annotation.Timed";

  /** Every aspect needs this one. */
  public static final SpringFeature ASPECTS =
      SpringFeature.of(new Framework("Spring", S + "aop."), "its advice never runs", Aspects.ASPECT)
          .enabledBy(S + "context.annotation.EnableAspectJAutoProxy")
          .orInXml("aop:aspectj-autoproxy")
          .orByHand(
              S + "aop.aspectj.annotation.AnnotationAwareAspectJAutoProxyCreator",
              S + "aop.aspectj.annotation.AspectJProxyFactory");

  /** Validation has rules of its own, so this row only tells which beans have a proxy. */
  public static final SpringFeature METHOD_VALIDATION =
      SpringFeature.of(
              KnownFrameworks.SPRING,
              "invalid arguments pass",
              S + "validation.annotation.Validated")
          .orByHand(S + "validation.beanvalidation.MethodValidationPostProcessor");

  private static final List<SpringFeature> ROWS =
      List.of(
          ASPECTS,
          resilience4j("Retry", "a failed call is not tried again"),
          resilience4j("CircuitBreaker", "the circuit never opens"),
          resilience4j("RateLimiter", "calls are not limited"),
          resilience4j("TimeLimiter", "the call has no time limit"),
          resilience4j("Bulkhead", "concurrent calls are not limited"),
          aspect(MICROMETER, "the method is not timed", TIMED, METER + "aop.TimedAspect"),
          aspect(
              MICROMETER,
              "calls are not counted",
              METER + "annotation.Counted",
              METER + "aop.CountedAspect"),
          aspect(
              MICROMETER,
              "the method is not observed",
              "io.micrometer.observation.annotation.Observed",
              "io.micrometer.observation.aop.ObservedAspect"),
          listener("Spring Kafka", "kafka", "Kafka", "KafkaListenerAnnotationBeanPostProcessor"),
          listener(
                  "Spring AMQP",
                  "amqp.rabbit",
                  "Rabbit",
                  "RabbitListenerAnnotationBeanPostProcessor")
              .orInXml("rabbit:annotation-driven"),
          listener("Spring", "jms", "Jms", "JmsListenerAnnotationBeanPostProcessor")
              .orInXml("jms:annotation-driven"));

  private Features() {}

  /** The features of both tables. */
  public static List<SpringFeature> all() {
    return Stream.concat(KnownFrameworks.FEATURES.stream(), ROWS.stream()).toList();
  }

  private static SpringFeature aspect(
      Framework framework, String effect, String annotation, String... aspects) {
    return SpringFeature.of(framework, effect, annotation).orByHand(aspects).with(PROXY, ASPECT);
  }

  private static SpringFeature resilience4j(String name, String effect) {
    String module = name.toLowerCase(Locale.ROOT);
    String aspect = module + ".configure." + name + "Aspect";
    return aspect(
        RESILIENCE4J,
        effect,
        R4J + module + ".annotation." + name,
        R4J + "spring6." + aspect,
        R4J + aspect);
  }

  private static SpringFeature listener(
      String framework, String module, String name, String processor) {
    String prefix = S + module + ".annotation.";
    return SpringFeature.of(
            new Framework(framework, S + module),
            "no message is received",
            prefix + name + "Listener")
        .enabledBy(prefix + "Enable" + name)
        .orByHand(prefix + processor);
  }

  /**
   * The annotations of all features that the application uses, those of its own aspects included.
   */
  static List<SpringFeatureAnnotation> inUse(Application app) {
    ClassPath path = app.classPath();
    List<SpringFeatureAnnotation> all = new ArrayList<>(SpringFeatureAnnotation.on(app.path()));
    if (Beans.of(app).containers().isEmpty()) {
      return all;
    }
    for (SpringFeature row : ROWS) {
      String name = row.annotations().get(0);
      if (!path.uses(name).isEmpty()) {
        ClassNode evidence =
            row.processors().stream()
                .map(path::type)
                .filter(ClassNode::exists)
                .findFirst()
                .orElse(path.type(name));
        all.add(new SpringFeatureAnnotation(name, row, row.framework().describe(evidence)));
      }
    }
    Aspects aspects = Aspects.of(app);
    for (Aspects.Advice advice : aspects.all()) {
      for (String name : advice.pointcut().methodAnnotations()) {
        // An annotation of a library has other readers, which need no proxy.
        if (path.isOwn(path.type(name))
            && all.stream().noneMatch(each -> each.name().equals(name))
            && !Beans.of(app).having(advice.method().type()).isEmpty()
            && !aspects.isReadElsewhere(name)) {
          String effect = "the advice " + Names.of(advice.method()) + " does not run";
          all.add(
              new SpringFeatureAnnotation(
                  name,
                  SpringFeature.of(KnownFrameworks.SPRING, effect, name)
                      .with(PROXY, ASPECT, ALWAYS_ON),
                  "Spring AOP"));
        }
      }
    }
    all.addAll(ownAsyncAnnotations(app));
    return all;
  }

  /**
   * The own annotations that make a method asynchronous. {@code @EnableAsync} can name an
   * annotation to take the place of {@code @Async}.
   */
  private static List<SpringFeatureAnnotation> ownAsyncAnnotations(Application app) {
    SpringFeature async = KnownFrameworks.featureOf(S + "scheduling.annotation.Async");
    return app.classPath().uses(async.enablers().get(0).annotation()).stream()
        .flatMap(use -> use.strings("annotation").stream())
        .filter(name -> app.classPath().isOwn(app.classPath().type(name)))
        .distinct()
        .map(name -> new SpringFeatureAnnotation(name, async, "Spring"))
        .toList();
  }
}
