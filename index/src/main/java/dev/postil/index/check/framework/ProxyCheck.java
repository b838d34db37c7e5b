package dev.postil.index.check.framework;

import dev.postil.index.Finding;
import dev.postil.index.check.framework.SpringFeature.Trait;
import dev.postil.index.model.AnnotationNode;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import dev.postil.search.SearchMatch;
import java.lang.reflect.Modifier;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * The rule {@code not-proxyable}: an annotation on a method that Spring's proxy does not advise.
 */
final class ProxyCheck {
  /** The kind of method, what the proxy does with it, and the remedy. */
  private enum Obstacle {
    PRIVATE("private", "cannot override it", "Make it public, and call it from another bean."),
    STATIC("static", "cannot override it", "Make it an instance method of a bean."),
    FINAL("final", "cannot override it", "Remove final; in Kotlin, make it open."),
    NOT_PUBLIC(
        "non-public", "applies it to public methods only", "Make it public, or move to Spring 6.");

    private final String method;
    private final String proxy;
    private final String remedy;

    Obstacle(String method, String proxy, String remedy) {
      this.method = method;
      this.proxy = proxy;
      this.remedy = remedy;
    }
  }

  private final ClassPathQueries path;
  private final SpringSetup spring;
  private final BitSet repositoryParts;

  private ProxyCheck(ClassPathQueries path, SpringSetup spring) {
    this.path = path;
    this.spring = spring;
    this.repositoryParts = spring.repositoryParts();
  }

  static void run(ClassPathQueries path, SpringSetup spring, List<DeadAnnotation> dead) {
    ProxyCheck check = new ProxyCheck(path, spring);
    for (SpringFeatureAnnotation annotation : SpringFeatureAnnotation.on(path)) {
      if (annotation.feature().has(Trait.PROXY)) {
        for (MemberNode method :
            path.methodsThatMayHave(path.meta().carriersOf(annotation.name()))) {
          check.check(method, annotation).ifPresent(dead::add);
        }
      }
    }
  }

  private Optional<DeadAnnotation> check(MemberNode method, SpringFeatureAnnotation annotation) {
    if (method.is(Modifier.PUBLIC) && !method.is(Modifier.STATIC | Modifier.FINAL)) {
      return Optional.empty();
    }
    SpringFeature feature = annotation.feature();
    List<SearchMatch<ElementNode, AnnotationNode>> uses = path.nearest(method, annotation.name());
    if (uses.isEmpty()
        || (feature.has(Trait.BUILT_INTO_TESTS_AND_REPOSITORIES) && spring.isTest(method.type()))
        || path.isReadBeside(method.type(), annotation.name())) {
      return Optional.empty();
    }
    return obstacle(method, feature)
        .filter(
            found ->
                (found == Obstacle.STATIC && feature.has(Trait.NOT_WOVEN_IF_STATIC))
                    || !spring.mayBeWoven(feature, method.type()))
        .map(
            found ->
                new DeadAnnotation(
                    Finding.Rule.NOT_PROXYABLE,
                    method,
                    DeadAnnotation.written(annotation.name()),
                    cause(annotation, found),
                    SpringFeatureAnnotation.route(method, uses.get(0))));
  }

  private Optional<Obstacle> obstacle(MemberNode method, SpringFeature feature) {
    if (method.is(Modifier.STATIC | Modifier.PRIVATE)) {
      return Optional.of(method.is(Modifier.STATIC) ? Obstacle.STATIC : Obstacle.PRIVATE);
    }
    if (method.is(Modifier.FINAL)) {
      return mayBeAdvisedThoughFinal(method, feature)
          ? Optional.empty()
          : Optional.of(Obstacle.FINAL);
    }
    boolean publicOnly =
        feature.has(Trait.PUBLIC_ONLY_IN_SPRING_5)
            && !path.has(KnownFrameworks.SINCE_SPRING_6)
            && !spring.isSetUpByHand(feature);
    return publicOnly && !method.is(Modifier.ABSTRACT)
        ? Optional.of(Obstacle.NOT_PUBLIC)
        : Optional.empty();
  }

  private boolean mayBeAdvisedThoughFinal(MemberNode method, SpringFeature feature) {
    ClassNode owner = method.type();
    // Kotlin's overloads for default arguments are final, and call the full method on the proxy.
    boolean overload =
        method.stored().stream().anyMatch(each -> each.type().equals("kotlin.jvm.JvmOverloads"))
            && owner.members().stream()
                .anyMatch(
                    each ->
                        each.name().equals(method.name())
                            && !each.is(Modifier.FINAL | Modifier.STATIC));
    return overload
        || repositoryParts.get(owner.tableId())
        || (isInAnInterface(method) && !spring.makesClassProxies(feature, owner));
  }

  /** Whether an interface declares the method, perhaps one that only a subclass implements. */
  private boolean isInAnInterface(MemberNode method) {
    BitSet beans = path.subtypesOf(method.type());
    beans.set(method.type().tableId());
    for (ClassNode bean : path.list(beans)) {
      for (ClassNode above : bean.selfAndSupertypes()) {
        boolean mayDeclare =
            !above.exists()
                || (above.is(Modifier.INTERFACE)
                    && above.members().stream()
                        .anyMatch(
                            each ->
                                each.isExecutable()
                                    && path.hierarchy().implementsIn(bean, method, each)));
        if (mayDeclare) {
          return true;
        }
      }
    }
    return false;
  }

  private static String cause(SpringFeatureAnnotation annotation, Obstacle obstacle) {
    return "%s does nothing on a %s method, so %s. %s works through a proxy, which %s. %s"
        .formatted(
            DeadAnnotation.written(annotation.name()),
            obstacle.method,
            annotation.feature().effect(),
            annotation.reader(),
            obstacle.proxy,
            obstacle.remedy);
  }
}
