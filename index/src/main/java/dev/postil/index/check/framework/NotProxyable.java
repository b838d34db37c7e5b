package dev.postil.index.check.framework;

import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.check.framework.SpringFeature.Trait;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.model.AnnotationNode;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.store.AccessFlags;
import dev.postil.search.SearchMatch;
import java.lang.reflect.Modifier;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An annotation stands on a method that Spring's proxy does not advise. */
@RuleInfo(id = "not-proxyable", summary = "The proxy cannot advise the method")
final class NotProxyable implements Rule<Program> {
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
  private static final Obstacle NOT_PUBLIC_IN_XML =
      new Obstacle(
          "non-public",
          "applies it to public methods only when XML switches it on",
          "Make it public, or use the @Enable annotation.");
  private static final Obstacle OTHER_PACKAGE =
      new Obstacle(
          "package-private",
          "cannot override it from the bean's package",
          "Make it protected or public.");

  @Override
  public void judge(Program program, List<Verdict> verdicts) {
    ClassPathQueries path = program.path();
    for (SpringFeatureAnnotation annotation : program.spring().annotations()) {
      if (annotation.feature().framework().equals(KnownFrameworks.SECURITY)) {
        judgeGuardedClasses(annotation, program, verdicts);
      }
      if (annotation.feature().has(Trait.PROXY)) {
        for (MemberNode method :
            path.methodsThatMayHave(path.meta().carriersOf(annotation.name()))) {
          if (!method.is(Modifier.PUBLIC) || method.is(Modifier.STATIC | Modifier.FINAL)) {
            judge(method, annotation, program, verdicts);
          }
        }
      }
    }
  }

  private static void judge(
      MemberNode method,
      SpringFeatureAnnotation annotation,
      Program program,
      List<Verdict> verdicts) {
    ClassPathQueries path = program.path();
    SpringFeature feature = annotation.feature();
    List<SearchMatch<ElementNode, AnnotationNode>> uses =
        feature.has(Trait.ASPECT)
            ? path.declared(method, annotation.name())
            : path.nearest(method, annotation.name());
    if (uses.isEmpty()
        || method.name().equals("<init>")
        || (feature.has(Trait.BUILT_INTO_TESTS_AND_REPOSITORIES) && path.isTest(method.type()))
        || path.isReadBeside(method.type(), annotation.name())) {
      return;
    }
    Obstacle obstacle = obstacle(method, feature, program);
    boolean neverWoven = method.is(Modifier.STATIC) && feature.has(Trait.NOT_WOVEN_IF_STATIC);
    if (obstacle != null && (neverWoven || !program.spring().mayBeWoven(feature, method.type()))) {
      verdicts.add(
          Verdict.dead(uses.get(0).origin(), annotation.name(), cause(annotation, obstacle))
              .at(method)
              .withDetail(SpringFeatureAnnotation.route(method, uses.get(0))));
    }
  }

  /** A guard on a class is meant for each public method, and a final one escapes it. */
  private static void judgeGuardedClasses(
      SpringFeatureAnnotation annotation, Program program, List<Verdict> verdicts) {
    ClassPathQueries path = program.path();
    for (ClassNode type : path.reported(path.annotatedWith(annotation.name()))) {
      for (MemberNode method : type.members()) {
        if (method.isExecutable()
            && method.is(Modifier.PUBLIC)
            && method.is(Modifier.FINAL)
            && !method.is(Modifier.STATIC | AccessFlags.SYNTHETIC)
            && !type.is(Modifier.FINAL)
            && path.nearest(method, annotation.name()).isEmpty()
            && !mayBeAdvisedThoughFinal(method, annotation.feature(), program)
            && !path.isReadBeside(type, annotation.name())
            && !program.spring().mayBeWoven(annotation.feature(), type)) {
          verdicts.add(
              Verdict.dead(type, annotation.name(), cause(annotation, FINAL))
                  .at(method)
                  .withDetail("from its class"));
        }
      }
    }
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

  private static @Nullable Obstacle obstacle(
      MemberNode method, SpringFeature feature, Program program) {
    ClassPathQueries path = program.path();
    if (method.is(Modifier.STATIC | Modifier.PRIVATE)) {
      return method.is(Modifier.STATIC) ? STATIC : PRIVATE;
    }
    if (method.is(Modifier.FINAL)) {
      return mayBeAdvisedThoughFinal(method, feature, program) ? null : FINAL;
    }
    List<ClassNode> subclasses = path.list(path.subtypesOf(method.type()));
    if (method.is(Modifier.ABSTRACT)
        || subclasses.stream().anyMatch(each -> makesPublic(each, method, path))) {
      return null;
    }
    if (program.spring().advisesPublicOnly(feature, method.type())) {
      return path.has(KnownFrameworks.SINCE_SPRING_6) ? NOT_PUBLIC_IN_XML : NOT_PUBLIC;
    }
    return !method.is(Modifier.PROTECTED) && hasBeansOnlyElsewhere(method.type(), subclasses, path)
        ? OTHER_PACKAGE
        : null;
  }

  private static boolean makesPublic(ClassNode subclass, MemberNode method, ClassPathQueries path) {
    return subclass.members().stream()
        .anyMatch(
            each ->
                each.is(Modifier.PUBLIC)
                    && each.name().equals(method.name())
                    && !each.isBridge()
                    && path.hierarchy().of(each).contains(method));
  }

  /** Whether only subclasses in other packages can be the class's beans. */
  private static boolean hasBeansOnlyElsewhere(
      ClassNode owner, List<ClassNode> subclasses, ClassPathQueries path) {
    List<ClassNode> concrete = subclasses.stream().filter(ClassPathQueries::isConcrete).toList();
    String home = Descriptors.packageOf(owner.name());
    return !ClassPathQueries.isConcrete(owner)
        && !concrete.isEmpty()
        && concrete.stream()
            .noneMatch(
                each -> Descriptors.packageOf(each.name()).equals(home) || path.isTest(each));
  }

  private static boolean mayBeAdvisedThoughFinal(
      MemberNode method, SpringFeature feature, Program program) {
    ClassNode owner = method.type();
    // Kotlin's overloads for default arguments are final, and call the full method on the proxy.
    boolean overload =
        method.stored().stream().anyMatch(each -> each.type().equals("kotlin.jvm.JvmOverloads"))
            && owner.members().stream()
                .anyMatch(
                    each ->
                        each.name().equals(method.name())
                            && !each.is(Modifier.FINAL | Modifier.STATIC));
    // A proxy overrides the bridge, and so gets the calls that come through a generic supertype.
    boolean bridged =
        owner.members().stream()
            .anyMatch(
                each ->
                    each.isBridge()
                        && !each.is(Modifier.FINAL)
                        && each.name().equals(method.name())
                        && each.parameterCount() == method.parameterCount());
    return overload
        || (bridged && !program.spring().isCalledWithoutBridge(method))
        || Repositories.parts(program.path()).get(owner.tableId())
        || (isInAnInterface(method, program.path())
            && !program.spring().makesClassProxies(feature, owner));
  }

  /** Whether an interface declares the method, perhaps one that only a subclass implements. */
  private static boolean isInAnInterface(MemberNode method, ClassPathQueries path) {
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
}
