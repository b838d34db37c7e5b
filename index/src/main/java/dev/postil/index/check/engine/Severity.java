package dev.postil.index.check.engine;

/** How sure the harm of a rule's findings is. */
public enum Severity {
  /** The JVM misbehaves when the element is read or loaded. */
  ERROR,
  /** The annotation certainly does not do what it says. */
  WARNING,
  /** It rests on what the author meant, and fails nothing. */
  NOTE
}
