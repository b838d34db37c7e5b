package dev.postil.index.check.engine;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Describes a {@link Rule}. Its page is {@code docs/rules/ID.md}. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface RuleInfo {
  /** The name in reports, options and baselines. */
  String id();

  /** The fault in a few words, with no full stop. */
  String summary();

  Severity severity() default Severity.WARNING;

  /** Whether it reasons from what is absent, so that an unread jar makes its verdicts unknown. */
  boolean needsWholePath() default true;
}
