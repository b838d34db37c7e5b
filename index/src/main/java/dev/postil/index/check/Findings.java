package dev.postil.index.check;

import dev.postil.index.Finding;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.TypeUseNode;
import dev.postil.index.model.UnreadableValue;
import java.util.Optional;

/** Makes {@link Finding}s. An empty {@code detail} means that there is none. */
final class Findings {
  private Findings() {}

  static Finding of(Finding.Rule rule, String element, String source, String cause, String detail) {
    return new Finding(
        rule, element, source, cause, detail.isEmpty() ? Optional.empty() : Optional.of(detail));
  }

  static Finding on(ElementNode element, Finding.Rule rule, String cause, String detail) {
    String where = element instanceof TypeUseNode use ? "at " + use.position() : "";
    return of(
        rule,
        element.id(),
        element.type().source(),
        cause,
        where.isEmpty() || detail.isEmpty() ? where + detail : where + ", " + detail);
  }

  static Finding.Rule ruleOf(UnreadableValue value) {
    return switch (value.cause()) {
      case NO_VALUE -> Finding.Rule.MISSING_MEMBER;
      case WRONG_TYPE, BAD_ALIAS -> Finding.Rule.MEMBER_TYPE_CHANGED;
      case NO_CONSTANT -> Finding.Rule.MISSING_ENUM_CONSTANT;
      case NO_CLASS -> Finding.Rule.MISSING_CLASS;
    };
  }
}
