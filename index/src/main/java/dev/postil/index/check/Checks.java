package dev.postil.index.check;

import static java.util.Objects.requireNonNull;

import dev.postil.index.Finding;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.check.framework.FrameworkChecks;
import dev.postil.index.check.framework.Program;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ClassResolver;
import dev.postil.index.model.ElementNode;
import dev.postil.index.store.StoredClass;
import java.util.ArrayList;
import java.util.BitSet;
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
    List<Finding> findings = new ArrayList<>(ofClassFiles(runtime, written));
    // These rules reason from what is absent.
    if (runtime.holdsWholePath()) {
      Program program = Program.stored(runtime);
      for (Rule<Program> rule : FrameworkChecks.rules()) {
        List<Verdict> verdicts = new ArrayList<>();
        rule.judge(program, verdicts);
        findings.addAll(Findings.of(Finding.Rule.ofLabel(rule.info().id()), verdicts));
      }
    }
    return findings.stream().sorted(Comparator.comparing(Finding::rule)).toList();
  }

  /** As {@link #run}, for the rules that know no framework, and in no order of rules. */
  public static List<Finding> ofClassFiles(ClassResolver runtime, ClassResolver written) {
    Set<Finding> findings = new LinkedHashSet<>();
    List<Verdict> dead = new ArrayList<>();
    AnnotationTypeCheck types = new AnnotationTypeCheck(findings);
    AnnotationUseCheck uses = new AnnotationUseCheck(types, findings);
    DroppedAnnotationCheck dropped = new DroppedAnnotationCheck();
    SingleLookupCheck singleLookups = new SingleLookupCheck(runtime);
    BitSet annotated = runtime.table().users(runtime.table().annotationTypes());
    for (ClassNode type : runtime.reported()) {
      // Most classes have no annotation, and their members need not be decoded.
      for (ElementNode element :
          annotated.get(type.tableId()) ? type.annotatedElements() : List.<ElementNode>of()) {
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
    findings.addAll(Findings.of(Finding.Rule.REMOVED_MEMBER, dead));
    ContainerCheck.run(written, findings);
    TypeRefCheck.run(written, findings);
    ClassPathCheck.run(runtime, findings);
    return List.copyOf(findings);
  }
}
