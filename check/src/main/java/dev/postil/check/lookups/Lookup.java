package dev.postil.check.lookups;

import dev.postil.check.code.Instruction;
import dev.postil.index.IndexedElement;
import java.util.Set;

/**
 * A reflective search for one annotation type.
 *
 * @param site the instruction that names the type
 * @param call the call that asks reflection, perhaps in a helper
 * @param kinds the kinds of element that it asks; empty if the code does not show them
 */
public record Lookup(Instruction site, Instruction call, Set<IndexedElement.Kind> kinds) {
  /** Whether it also finds the annotation on the types of those that are written. */
  public boolean composes() {
    return call.owner().startsWith("org.springframework.")
        && !call.owner().endsWith(".MethodParameter");
  }

  /** Whether it finds the repeats of an annotation, which a class file holds in a container. */
  public boolean seesRepeats() {
    return call.name().endsWith("ByType") || call.name().contains("Repeatable");
  }

  /** Whether it asks Kotlin's reflection, which also sees properties. */
  public boolean isByKotlin() {
    return call.owner().startsWith("kotlin.reflect.");
  }
}
