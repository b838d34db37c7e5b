package dev.postil.check.advice;

import dev.postil.check.beans.Bean;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.check.framework.KnownFrameworks;
import dev.postil.index.check.framework.SpringFeature;
import dev.postil.index.check.framework.SpringFeature.Trait;
import dev.postil.index.check.framework.SpringFeatureAnnotation;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Which annotations advise a bean's method, and whether the bean has a proxy. */
public final class Advisors {
  private static final String S = "org.springframework.";

  /**
   * An annotation that applies to a method once its feature is on.
   *
   * @param use where it is written: on the method, on one that it overrides, or on a class
   */
  public record Advice(SpringFeatureAnnotation annotation, Use use) {
    public SpringFeature feature() {
      return annotation.feature();
    }

    /** What happens when it is not applied, such as {@code no transaction is started}. */
    public String lostEffect() {
      return feature().effect();
    }

    public boolean isTransactional() {
      return use.type().endsWith(".Transactional");
    }

    public boolean isAsync() {
      return feature().equals(KnownFrameworks.featureOf(S + "scheduling.annotation.Async"));
    }

    /** Of a transaction, its propagation, such as {@code REQUIRED}. */
    public String propagation() {
      return use.string(use.type().startsWith(S) ? "propagation" : "value");
    }
  }

  private final Application app;
  private final ClassPath path;
  private final Map<ClassNode, List<SpringFeatureAnnotation>> candidates = new HashMap<>();
  private final Map<Bean, Answer> proxies = new HashMap<>();

  private Advisors(Application app) {
    this.app = app;
    this.path = app.classPath();
  }

  public static Advisors of(Application app) {
    return app.model(Advisors.class, Advisors::new);
  }

  /** The annotations that need a proxy and stand anywhere in a class or above it. */
  public List<SpringFeatureAnnotation> annotationsIn(ClassNode type) {
    return candidates.computeIfAbsent(
        type,
        absent -> {
          Set<ClassNode> levels = type.selfAndSupertypes();
          return app.spring().annotations().stream()
              .filter(each -> each.feature().has(Trait.PROXY))
              .filter(
                  each -> levels.stream().anyMatch(level -> level.uses(path.carriers(each.name()))))
              .toList();
        });
  }

  /**
   * The annotations that apply when a proxy of a class gets a call of a method, whether or not
   * their features are on. One on the class applies to no method that a proxy cannot override.
   */
  public List<Advice> on(ClassNode type, MemberNode method) {
    List<Advice> found = new ArrayList<>(0);
    List<SpringFeatureAnnotation> annotations = annotationsIn(type);
    for (SpringFeatureAnnotation annotation : annotations) {
      onMethod(annotation, type, method).ifPresent(use -> found.add(new Advice(annotation, use)));
    }
    if (method.is(Modifier.PRIVATE | Modifier.STATIC | Modifier.FINAL)
        || method.name().equals("<init>")) {
      return withoutOutranked(found);
    }
    List<Advice> own = List.copyOf(found);
    for (SpringFeatureAnnotation annotation : annotations) {
      // Transactions and caching take all from the method, or else all from its class.
      boolean byDeclaringClass = annotation.feature().has(Trait.PUBLIC_ONLY_IN_SPRING_5);
      if (own.stream()
          .noneMatch(
              each ->
                  byDeclaringClass
                      ? each.feature().equals(annotation.feature())
                      : each.annotation().equals(annotation))) {
        onClass(
                annotation,
                byDeclaringClass || annotation.feature().has(Trait.ASPECT) ? method.type() : type)
            .or(
                () ->
                    byDeclaringClass
                        ? seenByJdkProxy(annotation, type, method)
                            .flatMap(each -> onClass(annotation, each.type()).stream())
                            .findFirst()
                        : Optional.empty())
            .ifPresent(use -> found.add(new Advice(annotation, use)));
      }
    }
    return withoutOutranked(found);
  }

  /**
   * The use that applies to a method from the method itself or those that it overrides. AspectJ
   * sees only what is written on the method that runs.
   */
  private Optional<Use> onMethod(
      SpringFeatureAnnotation annotation, ClassNode type, MemberNode method) {
    if (annotation.feature().has(Trait.ASPECT)) {
      return written(method, annotation.name());
    }
    return path.nearest(method, annotation.name())
        .or(
            () ->
                seenByJdkProxy(annotation, type, method)
                    .flatMap(each -> path.on(each, annotation.name()).stream())
                    .findFirst());
  }

  /**
   * An inherited method can implement an interface that only the bean's class names. Only a JDK
   * proxy shows that interface to the advisors.
   */
  private Stream<MemberNode> seenByJdkProxy(
      SpringFeatureAnnotation annotation, ClassNode type, MemberNode method) {
    return type.selfAndSupertypes().stream()
        .filter(above -> above.is(Modifier.INTERFACE) && !type.equals(method.type()))
        .flatMap(above -> above.members().stream())
        .filter(
            each ->
                each.name().equals(method.name())
                    && path.queries().hierarchy().implementsIn(type, method, each)
                    && !app.spring().makesClassProxies(annotation.feature(), type));
  }

  /**
   * Drops the advice that another outranks. Where Spring's annotation and the standard one both
   * apply, Spring reads only its own.
   */
  private static List<Advice> withoutOutranked(List<Advice> found) {
    if (found.stream()
        .anyMatch(each -> each.isTransactional() && each.use().type().startsWith(S))) {
      found.removeIf(each -> each.isTransactional() && !each.use().type().startsWith(S));
    }
    return found;
  }

  private Optional<Use> onClass(SpringFeatureAnnotation annotation, ClassNode type) {
    if (!annotation.feature().has(Trait.ASPECT)) {
      return path.nearest(type, annotation.name());
    }
    boolean sought =
        !annotation.feature().has(Trait.ALWAYS_ON)
            || Aspects.of(app).all().stream()
                .anyMatch(each -> each.pointcut().classAnnotations().contains(annotation.name()));
    return sought ? written(type, annotation.name()) : Optional.empty();
  }

  private Optional<Use> written(ElementNode element, String annotation) {
    return path.isWrittenOn(element, List.of(annotation))
        ? path.on(element, annotation).stream().findFirst()
        : Optional.empty();
  }

  /** The {@code @Transactional} that applies to a method of a class. */
  public Optional<Advice> transaction(ClassNode type, MemberNode method) {
    return on(type, method).stream().filter(Advice::isTransactional).findFirst();
  }

  /** Whether the feature of an annotation is on for a bean. A yes names the switch. */
  public Answer isOn(Advice advice, Bean bean) {
    return Switches.of(app).isOn(advice.annotation(), bean.container());
  }

  /** Whether one of the application's aspects advises a bean's method. */
  public Answer applies(Aspects.Advice advice, Bean bean, MemberNode method) {
    Answer matches =
        path.isOn(bean.type(), Aspects.ASPECT)
            ? Answer.no("an aspect is never advised")
            : advice.pointcut().matches(bean, method);
    return matches.isNo()
        ? matches
        : matches
            .and(Aspects.of(app).isAspectIn(advice, bean.container()).ifYes(reason -> ""))
            .and(Switches.of(app).isOn(Features.ASPECTS, bean.container()).ifYes(reason -> ""));
  }

  /**
   * Whether a bean has a proxy; a yes says for what, as in {@code @Transactional}. It is never no,
   * since any library may add advice.
   */
  public Answer hasProxy(Bean bean) {
    return proxies.computeIfAbsent(bean, this::findProxy);
  }

  private Answer findProxy(Bean bean) {
    ClassNode type = bean.type();
    Answer none = Answer.unknown("Postil knows of no advice on " + Names.of(type));
    if (app.spring().isWoven(type)
        || Types.isA(type, S + "beans.factory.config.BeanPostProcessor")) {
      return none;
    }
    List<MemberNode> methods = Aspects.of(app).advisable(type);
    Stream<Supplier<Stream<Answer>>> reasons =
        Stream.of(
            () ->
                methods.stream()
                    .flatMap(
                        method ->
                            on(type, method).stream()
                                .filter(
                                    each ->
                                        method.is(Modifier.PUBLIC)
                                            || !app.spring()
                                                .advisesPublicOnly(each.feature(), type)))
                    .filter(
                        each ->
                            !each.feature().has(Trait.ALWAYS_ON)
                                && !app.spring().mayBeWoven(each.feature(), type))
                    .map(each -> isOn(each, bean).because(each.use().name())),
            () ->
                path.nearest(type, Features.METHOD_VALIDATION.annotations()).stream()
                    .map(
                        use ->
                            bean.container()
                                .has(Features.METHOD_VALIDATION.processors().get(0))
                                .because(use.name())),
            () ->
                path.nearest(type, S + "stereotype.Repository").stream()
                    .map(
                        use ->
                            bean.container()
                                .has(
                                    S
                                        + "dao.annotation.PersistenceExceptionTranslationPostProcessor")
                                .because(use.name())),
            () ->
                path.on(bean.definition(), S + "context.annotation.Scope").stream()
                    .map(
                        use ->
                            Answer.require(use.string("proxyMode").equals("TARGET_CLASS"), "")
                                .because("its scope")),
            () ->
                Aspects.of(app).all().stream()
                    .flatMap(
                        advice ->
                            methods.stream()
                                .map(
                                    method ->
                                        applies(advice, bean, method)
                                            .because("the advice " + Names.of(advice.method())))));
    return Answer.best(reasons.flatMap(Supplier::get).filter(Answer::isYes), none);
  }

  /** Whether a bean's proxy, if it has one, surely extends its class. */
  public boolean hasClassProxy(Bean bean) {
    return bean.kind() != Bean.Kind.INTERFACE
        && (bean.type().selfAndSupertypes().stream()
                .noneMatch(each -> each.is(Modifier.INTERFACE) || !each.exists())
            || Stream.concat(
                    Stream.of(Features.ASPECTS),
                    annotationsIn(bean.type()).stream().map(SpringFeatureAnnotation::feature))
                .allMatch(feature -> app.spring().makesClassProxies(feature, bean.type())));
  }
}
