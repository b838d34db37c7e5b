package dev.postil.index.check;

import dev.postil.index.Finding;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.TypeUseNode;
import dev.postil.index.model.UnreadableValue;
import dev.postil.index.store.ClassPathEntry;
import java.util.Optional;
import java.util.OptionalInt;

/** Makes {@link Finding}s. An empty {@code detail} means that there is none. */
final class Findings {
  private Findings() {}

  /** A finding on what has no source file, such as a package. */
  static Finding in(
      ClassPathEntry entry, Finding.Rule rule, String element, String cause, String detail) {
    return new Finding(
        rule,
        element,
        entry.source(),
        cause,
        optional(detail),
        Optional.empty(),
        OptionalInt.empty(),
        entry.ownership().isOwn(),
        false);
  }

  static Finding on(ElementNode element, Finding.Rule rule, String cause, String detail) {
    String where = element instanceof TypeUseNode use ? "at " + use.position() : "";
    return new Finding(
        rule,
        element.id(),
        element.type().source(),
        cause,
        optional(where.isEmpty() || detail.isEmpty() ? where + detail : where + ", " + detail),
        element.sourceFile(),
        element.line(),
        element.type().ownership().isOwn(),
        false);
  }

  private static Optional<String> optional(String detail) {
    return detail.isEmpty() ? Optional.empty() : Optional.of(detail);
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
