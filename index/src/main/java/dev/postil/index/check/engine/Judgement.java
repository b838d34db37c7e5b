package dev.postil.index.check.engine;

import dev.postil.index.model.ClassNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one rule said of a program.
 *
 * @param failure what the rule threw, after which its verdicts are not whole
 */
public record Judgement(RuleInfo rule, List<Verdict> verdicts, @Nullable Throwable failure) {
  /** Runs a rule, and keeps the verdicts on the classes that the scan reports. */
  public static <P> Judgement of(Rule<? super P> rule, P program) {
    List<Verdict> given = new ArrayList<>();
    Throwable failure = null;
    try {
      rule.judge(program, given);
    } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError e) {
      failure = e;
    }
    List<Verdict> kept = new ArrayList<>();
    Boolean whole = null;
    for (Verdict verdict : given) {
      ClassNode type = verdict.place().type();
      if (type.tableId() >= 0 && type.resolver().table().isReported(type.tableId())) {
        whole = whole != null ? whole : type.resolver().holdsWholePath();
        kept.add(
            whole || !rule.info().needsWholePath() || verdict.kind() == Verdict.Kind.UNKNOWN
                ? verdict
                : verdict.unknown(
                    "part of the path could not be read; without that part: " + verdict.cause()));
      }
    }
    return new Judgement(rule.info(), kept, failure);
  }
}
