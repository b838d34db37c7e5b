package dev.postil.index.check;

import dev.postil.index.model.Broken;
import dev.postil.index.model.Node;
import dev.postil.index.model.TypeUseNode;

/**
 * One thing that a check found.
 *
 * @param cause what will happen and how to mend it, in words shared by all flaws of that cause
 * @param detail what is particular to this one; may be empty
 */
public record Flaw(Kind kind, String element, String source, String cause, String detail) {
  public enum Kind {
    MISSING_MEMBER,
    MEMBER_TYPE_CHANGED,
    MISSING_ENUM_CONSTANT,
    BROKEN_CONTAINER,
    DUPLICATE_ANNOTATION,
    BAD_TYPE_REF,
    SEALING_VIOLATION,
    MISSING_CLASS,
    MISSING_ANNOTATION_TYPE,
    SINGLE_LOOKUP_OF_REPEATED,
    SPLIT_PACKAGE,
    DUPLICATE_CLASS;

    static Kind of(Broken value) {
      return switch (value.cause()) {
        case NO_VALUE -> MISSING_MEMBER;
        case WRONG_TYPE, BAD_ALIAS -> MEMBER_TYPE_CHANGED;
        case NO_CONSTANT -> MISSING_ENUM_CONSTANT;
        case NO_CLASS -> MISSING_CLASS;
      };
    }
  }

  static Flaw on(Node element, Kind kind, String cause, String detail) {
    String where = element instanceof TypeUseNode use ? "at " + use.position() : "";
    return new Flaw(
        kind,
        element.id(),
        element.type().source(),
        cause,
        where.isEmpty() || detail.isEmpty() ? where + detail : where + ", " + detail);
  }
}
