package dev.postil.index.check.framework;

import dev.postil.index.Finding;
import dev.postil.index.model.ElementNode;

/**
 * An annotation that does nothing. An element can have several under one rule.
 *
 * @param annotation its name for messages, and its subject in baselines, which must stay the same
 * @param cause what will happen, the evidence and the remedy
 * @param detail what is particular to this one, such as the composed annotation that carries it
 */
public record DeadAnnotation(
    Finding.Rule rule, ElementNode element, String annotation, String cause, String detail) {
  /** An annotation as it is written in source, such as {@code @Transactional}. */
  static String written(String binaryName) {
    return "@" + binaryName.substring(binaryName.lastIndexOf('.') + 1).replace('$', '.');
  }
}
