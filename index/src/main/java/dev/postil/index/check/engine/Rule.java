package dev.postil.index.check.engine;

import java.util.List;
import java.util.Objects;

/**
 * One reason why annotations do nothing. A rule asks models and gives verdicts. Severity,
 * suppression and the merging of findings are not its concern.
 *
 * @param <P> the models that it asks
 */
public interface Rule<P> {
  /** Adds a verdict for each annotation that it objects to, or cannot judge. */
  void judge(P program, List<Verdict> verdicts);

  default RuleInfo info() {
    return Objects.requireNonNull(getClass().getAnnotation(RuleInfo.class));
  }
}
