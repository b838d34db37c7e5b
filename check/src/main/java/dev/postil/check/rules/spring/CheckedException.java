package dev.postil.check.rules.spring;

import dev.postil.check.advice.AdvisedMethod;
import dev.postil.check.advice.Advisors;
import dev.postil.check.beans.Beans;
import dev.postil.check.code.Body;
import dev.postil.check.code.Callees;
import dev.postil.check.code.Instruction;
import dev.postil.check.code.Origin;
import dev.postil.check.code.Value;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.check.store.Writes;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

@RuleInfo(id = "checked-exception", summary = "A checked exception commits the transaction")
final class CheckedException implements Rule<Application> {
  private static final String TX = "org.springframework.transaction.";
  private static final List<String> TRANSACTIONAL =
      Names.join(
          List.of(TX + "annotation.Transactional"), Names.standard("transaction.Transactional"));
  private static final Set<String> JOINING = Set.of("REQUIRED", "MANDATORY", "SUPPORTS");

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    if (path.uses(TRANSACTIONAL).isEmpty() || hasOtherDefault(app)) {
      return;
    }
    Paths paths = new Paths(app);
    for (AdvisedMethod advised : AdvisedMethod.with(TRANSACTIONAL, app)) {
      Use use = advised.use();
      MemberNode method = advised.method();
      if (use.flag("readOnly")
          || Set.of("SUPPORTS", "NOT_SUPPORTED", "NEVER").contains(advised.advice().propagation())
          || !path.isOwn(method)
          || !mayThrowChecked(method, app)) {
        continue;
      }
      Summary summary = paths.of(method);
      List<ClassNode> committing =
          summary.thrownAfterWrite.stream()
              .filter(type -> !hasRule(use, type) && !callersRollBack(advised, type, app))
              .toList();
      if (committing.isEmpty() || summary.marksRollback) {
        continue;
      }
      // A rule for a subtype of what a callee only declares shows that the author has chosen.
      if (committing.stream()
          .allMatch(type -> !summary.made.contains(type) && hasRuleForSubtype(use, type, path))) {
        verdicts.add(
            use.unknown("it rolls back for only some kinds of " + Names.of(committing.get(0))));
        continue;
      }
      ClassNode hidden =
          path.nearest(method.type(), TRANSACTIONAL).stream()
              .flatMap(onClass -> committing.stream().filter(type -> rollsBack(onClass, type)))
              .findFirst()
              .orElse(null);
      Verdict verdict =
          hidden != null
              ? use.dead(
                  "What was written is committed when a checked exception is thrown: the method's annotation replaces the whole of its class's, with the rule for rolling back. Repeat that rule here.")
              : use.doubt(
                  "What was written is committed when a checked exception is thrown, since by default only unchecked ones roll back. Add rollbackFor, or noRollbackFor if the commit is meant.");
      verdicts.add(
          verdict.at(method).withDetail(Names.of(hidden != null ? hidden : committing.get(0))));
    }
  }

  /**
   * Whether a checked exception can leave a method. Kotlin and Lombok throw checked exceptions
   * without declaring them.
   */
  private static boolean mayThrowChecked(MemberNode method, Application app) {
    return !app.code().exceptions(method).isEmpty()
        || method.type().isKotlin()
        || app.classPath().references().mayName("java.lang.Throwable").contains(method.type());
  }

  private static boolean hasOtherDefault(Application app) {
    ClassPath path = app.classPath();
    return path.annotatedWith(TX + "annotation.EnableTransactionManagement").stream()
            .flatMap(type -> path.on(type, TX + "annotation.EnableTransactionManagement").stream())
            .anyMatch(use -> use.string("rollbackOn").equals("ALL_EXCEPTIONS"))
        || Stream.of(
                "annotation.AnnotationTransactionAttributeSource",
                "interceptor.RollbackRuleAttribute",
                "interceptor.TransactionInterceptor",
                "interceptor.DelegatingTransactionAttribute")
            .anyMatch(name -> path.references().any(TX + name, path::isOwn))
        || Beans.of(app).containers().stream()
            .anyMatch(each -> !each.elements("tx:advice").isEmpty());
  }

  private static boolean rollsBack(Use use, ClassNode thrown) {
    return names(use, thrown, "rollbackFor", "rollbackOn")
        && !names(use, thrown, "noRollbackFor", "dontRollbackOn");
  }

  private static boolean hasRule(Use use, ClassNode thrown) {
    return names(use, thrown, "rollbackFor", "rollbackOn")
        || names(use, thrown, "noRollbackFor", "dontRollbackOn");
  }

  private static boolean hasRuleForSubtype(Use use, ClassNode thrown, ClassPath path) {
    return use.strings("rollbackFor", "rollbackOn").stream()
        .map(path::type)
        .anyMatch(type -> isChecked(type) && Types.isA(type, thrown.name()));
  }

  private static boolean names(Use use, ClassNode thrown, String springs, String standard) {
    return Types.isA(thrown, use.strings(springs, standard))
        || Types.superclasses(thrown).stream()
            .anyMatch(
                type ->
                    use.strings(springs + "ClassName").stream().anyMatch(type.name()::contains));
  }

  /** Whether the method only ever joins transactions that the exception then rolls back. */
  private static boolean callersRollBack(AdvisedMethod advised, ClassNode thrown, Application app) {
    List<Instruction> calls = Beans.of(app).callersOutsideTests(advised.method());
    return !calls.isEmpty()
        && calls.stream()
            .allMatch(
                call ->
                    (JOINING.contains(advised.advice().propagation()) || call.receiver().isThis())
                        && call.element() instanceof MemberNode caller
                        && Advisors.of(app)
                            .transaction(caller.type(), caller)
                            .filter(
                                outer ->
                                    rollsBack(outer.use(), thrown)
                                        || Types.isA(thrown, call.caught()))
                            .isPresent());
  }

  private static boolean isChecked(ClassNode type) {
    return Types.isA(type, "java.lang.Throwable")
        && !Types.isA(type, "java.lang.RuntimeException", "java.lang.Error");
  }

  /** What a method and the own methods that it calls do in its transaction. */
  private static final class Summary {
    boolean writes;
    boolean marksRollback;
    final Set<ClassNode> thrown = new LinkedHashSet<>();
    final Set<ClassNode> thrownAfterWrite = new LinkedHashSet<>();

    /** Those of which it throws the very class, and not perhaps a subclass. */
    final Set<ClassNode> made = new LinkedHashSet<>();
  }

  /** Finds the checked exceptions that leave a method after a write. */
  private static final class Paths {
    private static final int MAX_DEPTH = 8;

    private final Application app;
    private final ClassPath path;
    private final Map<MemberNode, Summary> summaries = new HashMap<>();
    private int depth;

    Paths(Application app) {
      this.app = app;
      this.path = app.classPath();
    }

    Summary of(MemberNode method) {
      Summary summary = summaries.get(method);
      if (summary == null) {
        summary = new Summary();
        if (depth < MAX_DEPTH) {
          summaries.put(method, summary);
          depth++;
          fill(summary, method);
          depth--;
        }
      }
      return summary;
    }

    private void fill(Summary summary, MemberNode method) {
      Body body = app.code().body(method);
      Map<Instruction, Summary> steps = new LinkedHashMap<>();
      body.instructions().stream()
          .filter(
              each ->
                  each.kind() == Instruction.Kind.CALL
                      || each.kind() == Instruction.Kind.THROW
                      || each.kind() == Instruction.Kind.NEW)
          .forEach(each -> steps.put(each, step(each)));
      List<Instruction> writes =
          steps.entrySet().stream()
              .filter(each -> each.getValue().writes)
              .map(Map.Entry::getKey)
              .toList();
      summary.writes = !writes.isEmpty();
      // A try with resources catches everything, and throws it again.
      boolean rethrows =
          body.instructions(Instruction.Kind.THROW).stream()
              .anyMatch(each -> each.arguments().get(0).origins().contains(new Origin.Other()));
      List<String> declared = app.code().exceptions(method);
      steps.forEach(
          (instruction, step) -> {
            summary.marksRollback |= step.marksRollback;
            summary.made.addAll(step.made);
            for (ClassNode type :
                instruction.lambda() == null ? step.thrown : Set.<ClassNode>of()) {
              boolean caught =
                  Types.isA(type, instruction.caught())
                      && !(rethrows
                          && (Types.isA(type, declared)
                              || instruction.caught().equals(List.of("java.lang.Throwable"))));
              if (!caught) {
                summary.thrown.add(type);
                if (step.thrownAfterWrite.contains(type)
                    || writes.stream().anyMatch(write -> body.mayFollow(write, instruction))) {
                  summary.thrownAfterWrite.add(type);
                }
              }
            }
          });
    }

    private Summary step(Instruction instruction) {
      Summary step = new Summary();
      step.writes = Writes.isWrite(instruction, app);
      step.marksRollback = instruction.name().equals("setRollbackOnly");
      if (instruction.kind() == Instruction.Kind.THROW) {
        Value value = instruction.arguments().get(0);
        instruction.body().typesOf(value).stream()
            .filter(CheckedException::isChecked)
            .forEach(step.thrown::add);
        value.only(Instruction.Kind.NEW).ifPresent(made -> step.made.add(made.ownerType()));
        return step;
      }
      List<MemberNode> callees = Callees.of(instruction, app.code(), path);
      if (callees.isEmpty()) {
        instruction.target().stream()
            .flatMap(target -> app.code().exceptions(target).stream())
            .map(path::type)
            .filter(CheckedException::isChecked)
            .forEach(step.thrown::add);
      }
      for (MemberNode callee : callees) {
        Summary inner = of(callee);
        Advisors.Advice advice =
            instruction.receiver().isThis()
                ? null
                : Advisors.of(app).transaction(callee.type(), callee).orElse(null);
        boolean joins = advice == null || JOINING.contains(advice.propagation());
        step.writes |= joins && inner.writes;
        step.made.addAll(inner.made);
        step.marksRollback |= joins && inner.marksRollback;
        for (ClassNode type : inner.thrown) {
          // A rule of a callee that has joined marks the whole transaction.
          if (advice == null || !joins || !rollsBack(advice.use(), type)) {
            step.thrown.add(type);
            if (joins && inner.thrownAfterWrite.contains(type)) {
              step.thrownAfterWrite.add(type);
            }
          }
        }
      }
      return step;
    }
  }
}
