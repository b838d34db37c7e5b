package dev.postil.index.check.framework;

import dev.postil.index.check.engine.Verdict;
import dev.postil.index.check.framework.SpringFeature.Enabler;
import dev.postil.index.check.framework.SpringFeature.Trait;
import dev.postil.index.model.AnnotationNode;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.search.SearchMatch;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;

/** The rule {@code not-enabled}: an application uses a feature that nothing switches on. */
final class FeatureNotEnabledCheck {
  private final ClassPathQueries path;
  private final SpringSetup spring;
  private final SpringFeatureAnnotation annotation;
  private final Set<String> carriers;

  /** The classes whose annotations would take effect if the feature were on. */
  private final BitSet affected;

  private FeatureNotEnabledCheck(
      ClassPathQueries path, SpringSetup spring, SpringFeatureAnnotation annotation) {
    this.path = path;
    this.spring = spring;
    this.annotation = annotation;
    this.carriers = path.meta().carriersOf(annotation.name());
    BitSet candidates = path.withSubtypes(path.users(carriers));
    BitSet beans = path.filter(candidates, this::mayBeBean);
    boolean builtIn = annotation.feature().has(Trait.BUILT_INTO_TESTS_AND_REPOSITORIES);
    if (builtIn) {
      beans.andNot(spring.repositoryParts());
    }
    candidates.and(path.withSupertypes(beans));
    this.affected =
        path.filter(
            candidates,
            type ->
                isApplications(type) && !(builtIn && path.isTest(type)) && !spring.isWoven(type));
  }

  static void run(ClassPathQueries path, SpringSetup spring, List<Verdict> dead) {
    for (SpringFeatureAnnotation annotation : SpringFeatureAnnotation.on(path)) {
      if (!annotation.isReadOutsideSpring(path) && !spring.mayBeOn(annotation.feature())) {
        new FeatureNotEnabledCheck(path, spring, annotation).report(dead);
      }
    }
  }

  /** A server may act on a standard annotation, so there the class must say that it is Spring's. */
  private boolean mayBeBean(ClassNode type) {
    return annotation.isStandard()
        ? path.meta().isOn(type, KnownFrameworks.COMPONENT)
        : ClassPathQueries.isConcrete(type) || spring.repositories().get(type.tableId());
  }

  private boolean isApplications(ClassNode type) {
    return spring.applications().includes(type)
        && path.resolver().table().isReported(type.tableId());
  }

  private void report(List<Verdict> dead) {
    List<ElementNode> elements = new ArrayList<>(path.reported(affected));
    elements.removeIf(type -> !MetaAnnotations.anyOn(type, carriers));
    path.methodsThatMayHave(carriers).stream()
        .filter(method -> affected.get(method.type().tableId()))
        .forEach(elements::add);
    String cause = cause();
    for (ElementNode element : elements) {
      List<SearchMatch<ElementNode, AnnotationNode>> uses =
          path.nearest(element, annotation.name());
      // An inherited annotation is reported where it is written, if that is in the application.
      if (!uses.isEmpty()
          && (uses.get(0).origin().equals(element)
              || !isApplications(uses.get(0).origin().type()))) {
        dead.add(
            Verdict.dead(uses.get(0).origin(), annotation.name(), cause)
                .at(element)
                .withDetail(SpringFeatureAnnotation.route(element, uses.get(0))));
      }
    }
  }

  private String cause() {
    Enabler recommended = annotation.feature().enablers().get(0);
    String flag = recommended.flag().isEmpty() ? "" : "(" + recommended.flag() + " = true)";
    return "%s does nothing, so %s. %s needs it switched on, and nothing on the path does that. Add %s%s to a configuration class."
        .formatted(
            Verdict.written(annotation.name()),
            annotation.feature().effect(),
            annotation.reader(),
            Verdict.written(recommended.annotation()),
            flag);
  }
}
