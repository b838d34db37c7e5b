package dev.postil.index.check.framework;

import dev.postil.index.EnumConstant;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.check.framework.SpringFeature.Trait;
import dev.postil.index.model.AnnotationNode;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.search.SearchMatch;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** An application uses a feature that nothing switches on. */
@RuleInfo(id = "not-enabled", summary = "Nothing switches the feature on")
final class NotEnabled implements Rule<Program> {
  /** With these, a method runs without a transaction just as it would with the feature on. */
  private static final Set<String> WITHOUT_TRANSACTION =
      Set.of("NOT_SUPPORTED", "SUPPORTS", "NEVER");

  @Override
  public void judge(Program program, List<Verdict> verdicts) {
    for (SpringFeatureAnnotation annotation : program.spring().annotations()) {
      if (!annotation.feature().has(Trait.ALWAYS_ON)) {
        judge(annotation, program.path(), program.spring(), verdicts);
      }
    }
  }

  private static void judge(
      SpringFeatureAnnotation annotation,
      ClassPathQueries path,
      SpringSetup spring,
      List<Verdict> verdicts) {
    Set<String> carriers = path.meta().carriersOf(annotation.name());
    Map<ClassNode, String> off = new HashMap<>();
    for (ClassNode type : path.list(affected(annotation, path, spring))) {
      Answer on = spring.isOn(annotation, type);
      if (on.isNo() && !spring.isWoven(type)) {
        off.put(type, on.because());
      }
    }
    if (off.isEmpty()) {
      return;
    }
    List<ElementNode> elements = new ArrayList<>(path.reported(path.users(carriers)));
    elements.removeIf(type -> !MetaAnnotations.anyOn(type, carriers));
    elements.addAll(path.methodsThatMayHave(carriers));
    for (ElementNode element : elements) {
      String evidence = off.get(element.type());
      List<SearchMatch<ElementNode, AnnotationNode>> uses =
          evidence == null ? List.of() : path.nearest(element, annotation.name());
      // An inherited annotation is reported where it is written, if that is in the application.
      if (!uses.isEmpty()
          && needsFeature(uses.get(0).annotation())
          && (uses.get(0).origin().equals(element)
              || !isReported(uses.get(0).origin().type(), spring))) {
        String cause =
            "%s does nothing, so %s. %s"
                .formatted(
                    Verdict.written(annotation.name()), annotation.feature().effect(), evidence);
        verdicts.add(
            Verdict.dead(uses.get(0).origin(), annotation.name(), cause)
                .at(element)
                .withDetail(SpringFeatureAnnotation.route(element, uses.get(0))));
      }
    }
  }

  /** The classes whose annotations would take effect if the feature were on. */
  private static BitSet affected(
      SpringFeatureAnnotation annotation, ClassPathQueries path, SpringSetup spring) {
    BitSet candidates = path.withSubtypes(path.users(path.meta().carriersOf(annotation.name())));
    BitSet repositories = Repositories.all(path);
    // A server may act on a standard annotation, so there the class must say that it is Spring's.
    BitSet beans =
        path.filter(
            candidates,
            type ->
                annotation.isStandard()
                    ? path.meta().isOn(type, KnownFrameworks.COMPONENT) || spring.isBean(type)
                    : ClassPathQueries.isConcrete(type) || repositories.get(type.tableId()));
    boolean builtIn = annotation.feature().has(Trait.BUILT_INTO_TESTS_AND_REPOSITORIES);
    if (builtIn) {
      beans.andNot(Repositories.parts(path));
    }
    candidates.and(path.withSupertypes(beans));
    return path.filter(
        candidates, type -> isReported(type, spring) && !(builtIn && path.isTest(type)));
  }

  private static boolean isReported(ClassNode type, SpringSetup spring) {
    return type.resolver().table().isReported(type.tableId()) && spring.isApplications(type);
  }

  private static boolean needsFeature(AnnotationNode use) {
    return Stream.of("propagation", "value")
        .noneMatch(
            member ->
                use.values().get(member) instanceof EnumConstant kind
                    && WITHOUT_TRANSACTION.contains(kind.name()));
  }
}
