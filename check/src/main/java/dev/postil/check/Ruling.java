package dev.postil.check;

import dev.postil.index.check.engine.Answer;
import dev.postil.index.model.ElementNode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An {@link Explanation} in its parts.
 *
 * @param id that of the element in the source
 * @param detail what is particular to this annotation; may be empty
 * @param rule the rule that objects to it
 * @param unreached whether its reader is known not to reach it, though no rule calls it dead
 */
record Ruling(
    String id,
    ElementNode element,
    String annotation,
    Explanation.Verdict verdict,
    String cause,
    String detail,
    @Nullable String rule,
    boolean unreached) {
  static Ruling of(
      WrittenAnnotation written,
      Explanation.Verdict verdict,
      String cause,
      String detail,
      @Nullable String rule,
      boolean unreached) {
    return new Ruling(
        written.id(),
        written.element(),
        written.stored().type(),
        verdict,
        cause,
        detail,
        rule,
        unreached);
  }

  /** Another ruling on the same annotation. */
  Ruling with(Explanation.Verdict other, String because, @Nullable String otherRule) {
    return new Ruling(id, element, annotation, other, because, "", otherRule, false);
  }

  String because() {
    return detail.isEmpty() ? cause : cause + " (" + detail + ")";
  }

  Explanation explanation() {

    return new Explanation(
        id,
        annotation,
        verdict,
        because(),
        Optional.ofNullable(rule),
        element.type().source(),
        element.sourceFile(),
        element.line());
  }

  /** Whether it works. Only a dead one certainly does not. */
  Answer answer() {
    return switch (verdict) {
      case IN_EFFECT, INFORMATIONAL -> Answer.yes(because());
      case DEAD -> Answer.no(because());
      case UNKNOWN -> Answer.unknown(because());
    };
  }
}
