package dev.postil.index.check;

import dev.postil.index.Finding;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ClassResolver;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Runs every rule. */
public final class Checks {
  private Checks() {}

  /**
   * Returns the findings by rule, and for one rule in class path order.
   *
   * @param runtime the classes as reflection sees them
   * @param written the same classes with all that their files hold
   */
  public static List<Finding> run(ClassResolver runtime, ClassResolver written) {
    Set<Finding> findings = new LinkedHashSet<>();
    AnnotationUseCheck uses = new AnnotationUseCheck(findings);
    for (ClassNode type : runtime.reported()) {
      uses.check(type);
    }
    uses.finish();
    ContainerCheck.run(written, findings);
    TypeRefCheck.run(written, findings);
    SingleLookupCheck.run(runtime, findings);
    ClassPathCheck.run(runtime, findings);
    return findings.stream().sorted(Comparator.comparing(Finding::rule)).toList();
  }
}
