package dev.postil.compiler.literal;

import dev.postil.compiler.diagnostic.CompilerMessage;

/** A request depends on a type or a value that is missing, which a later round may bring. */
final class UnresolvedTypeException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** For a mistake in source, where the compiler's own error says what is missing. */
  UnresolvedTypeException() {
    super(CompilerMessage.UNRESOLVED.format());
  }

  UnresolvedTypeException(MemberDeclaration member, Object missing) {
    super(CompilerMessage.MEMBER_UNRESOLVED.format(member.name(), member.owner(), missing));
  }
}
