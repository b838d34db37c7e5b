package dev.postil.index.check;

import static java.util.Objects.requireNonNull;

import dev.postil.index.Finding;
import dev.postil.index.check.framework.DeadAnnotation;
import dev.postil.index.check.framework.FrameworkChecks;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ClassResolver;
import dev.postil.index.model.ElementNode;
import dev.postil.index.store.StoredClass;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Runs every rule. */
public final class Checks {
  private Checks() {}

  /**
   * Returns the findings by rule, and for one rule in an order that depends only on the class path.
   *
   * @param runtime the classes as reflection sees them
   * @param written the same classes with all that their files hold
   */
  public static List<Finding> run(ClassResolver runtime, ClassResolver written) {
    Set<Finding> findings = new LinkedHashSet<>();
    List<DeadAnnotation> dead = FrameworkChecks.run(runtime);
    AnnotationTypeCheck types = new AnnotationTypeCheck(findings);
    AnnotationUseCheck uses = new AnnotationUseCheck(types, findings);
    DroppedAnnotationCheck dropped = new DroppedAnnotationCheck();
    SingleLookupCheck singleLookups = new SingleLookupCheck(runtime);
    for (ClassNode type : runtime.reported()) {
      for (ElementNode element : type.annotatedElements()) {
        uses.check(element);
        dropped.check(element);
        RemovedMemberCheck.check(element, dead);
      }
      if (type.asAnnotationType().isRuntime()) {
        types.check(type);
      }
      StoredClass.Code code = requireNonNull(type.record()).code();
      singleLookups.check(type, code, findings);
      InvisibleLookupCheck.check(type, code, findings);
    }
    dropped.report(findings);
    findings.addAll(Findings.onePerElement(dead));
    ContainerCheck.run(written, findings);
    TypeRefCheck.run(written, findings);
    ClassPathCheck.run(runtime, findings);
    return findings.stream().sorted(Comparator.comparing(Finding::rule)).toList();
  }
}
