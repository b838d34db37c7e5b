package dev.postil.index.check;

import dev.postil.index.check.engine.Verdict;
import dev.postil.index.check.framework.CompilerCopiedAnnotations;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.store.StoredAnnotation;
import java.util.List;
import java.util.Map;

/** Finds values for members that an annotation type no longer has. Reflection skips them. */
final class RemovedMemberCheck {
  private RemovedMemberCheck() {}

  static void check(ElementNode element, List<Verdict> dead) {
    for (StoredAnnotation written : element.stored()) {
      if (written.isVisible()
          && element.type().resolver().type(written.type()).asAnnotationType().isRuntime()) {
        check(element, written, written, dead);
      }
    }
  }

  /** The class reader limits how deep values are nested. */
  private static void check(
      ElementNode element, StoredAnnotation outermost, Object value, List<Verdict> dead) {
    if (value instanceof List<?> items) {
      items.forEach(item -> check(element, outermost, item, dead));
    } else if (value instanceof StoredAnnotation annotation) {
      ClassNode type = element.type().resolver().type(annotation.type());
      for (Map.Entry<String, Object> member : annotation.values().entrySet()) {
        if (type.asAnnotationType().members().containsKey(member.getKey())) {
          check(element, outermost, member.getValue(), dead);
        } else if (type.asAnnotationType().isKnown()
            && !CompilerCopiedAnnotations.isInAddedMember(element)
            && !holdsRepeats(type, member.getValue())) {
          String name = "@" + type.name() + "." + member.getKey() + "()";
          String cause =
              "%s does not exist in %s, so the value given for it is ignored. Recompile against that version, or use one that has the member."
                  .formatted(name, type.source());
          dead.add(
              Verdict.dead(
                      CompilerCopiedAnnotations.original(element, outermost.type()),
                      outermost.type(),
                      cause)
                  .withSubject(name));
        }
      }
    }
  }

  /** A container that lost its {@code value} is an error of {@link ContainerCheck}'s. */
  private static boolean holdsRepeats(ClassNode container, Object value) {
    return value instanceof List<?> items
        && !items.isEmpty()
        && items.get(0) instanceof StoredAnnotation repeat
        && container.equals(
            container.resolver().type(repeat.type()).asAnnotationType().lookupRules().container());
  }
}
