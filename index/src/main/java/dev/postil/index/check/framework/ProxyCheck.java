package dev.postil.index.check.framework;

import dev.postil.index.check.engine.Verdict;
import dev.postil.index.check.framework.SpringFeature.Trait;
import dev.postil.index.model.AnnotationNode;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import dev.postil.search.SearchMatch;
import java.lang.reflect.Modifier;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rule {@code not-proxyable}: an annotation on a method that Spring's proxy does not advise.
 */
final class ProxyCheck {
  /** The kind of method, what the proxy does with it, and the remedy. */
  private record Obstacle(String method, String proxy, String remedy) {}

  private static final Obstacle PRIVATE =
      new Obstacle(
          "private", "cannot override it", "Make it public, and call it from another bean.");
  private static final Obstacle STATIC =
      new Obstacle("static", "cannot override it", "Make it an instance method of a bean.");
  private static final Obstacle FINAL =
      new Obstacle("final", "cannot override it", "Remove final; in Kotlin, make it open.");
  private static final Obstacle NOT_PUBLIC =
      new Obstacle(
          "non-public",
          "applies it to public methods only",
          "Make it public, or move to Spring 6.");

  private final ClassPathQueries path;
  private final SpringSetup spring;
  private final BitSet repositoryParts;

  private ProxyCheck(ClassPathQueries path, SpringSetup spring) {
    this.path = path;
    this.spring = spring;
    this.repositoryParts = spring.repositoryParts();
  }

  static void run(ClassPathQueries path, SpringSetup spring, List<Verdict> dead) {
    ProxyCheck check = new ProxyCheck(path, spring);
    for (SpringFeatureAnnotation annotation : SpringFeatureAnnotation.on(path)) {
      if (annotation.feature().has(Trait.PROXY)) {
        for (MemberNode method :
            path.methodsThatMayHave(path.meta().carriersOf(annotation.name()))) {
          check.check(method, annotation, dead);
        }
      }
    }
  }

  private void check(MemberNode method, SpringFeatureAnnotation annotation, List<Verdict> dead) {
    if (method.is(Modifier.PUBLIC) && !method.is(Modifier.STATIC | Modifier.FINAL)) {
      return;
    }
    SpringFeature feature = annotation.feature();
    List<SearchMatch<ElementNode, AnnotationNode>> uses = path.nearest(method, annotation.name());
    if (uses.isEmpty()
        || (feature.has(Trait.BUILT_INTO_TESTS_AND_REPOSITORIES) && path.isTest(method.type()))
        || path.isReadBeside(method.type(), annotation.name())) {
      return;
    }
    Obstacle obstacle = obstacle(method, feature);
    boolean neverWoven = method.is(Modifier.STATIC) && feature.has(Trait.NOT_WOVEN_IF_STATIC);
    if (obstacle != null && (neverWoven || !spring.mayBeWoven(feature, method.type()))) {
      dead.add(
          Verdict.dead(uses.get(0).origin(), annotation.name(), cause(annotation, obstacle))
              .at(method)
              .withDetail(SpringFeatureAnnotation.route(method, uses.get(0))));
    }
  }

  private @Nullable Obstacle obstacle(MemberNode method, SpringFeature feature) {
    if (method.is(Modifier.STATIC | Modifier.PRIVATE)) {
      return method.is(Modifier.STATIC) ? STATIC : PRIVATE;
    }
    if (method.is(Modifier.FINAL)) {
      return mayBeAdvisedThoughFinal(method, feature) ? null : FINAL;
    }
    boolean publicOnly =
        feature.has(Trait.PUBLIC_ONLY_IN_SPRING_5)
            && !path.has(KnownFrameworks.SINCE_SPRING_6)
            && !spring.isSetUpByHand(feature);
    return publicOnly && !method.is(Modifier.ABSTRACT) ? NOT_PUBLIC : null;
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
            Verdict.written(annotation.name()),
            obstacle.method(),
            annotation.feature().effect(),
            annotation.reader(),
            obstacle.proxy(),
            obstacle.remedy());
  }
}
