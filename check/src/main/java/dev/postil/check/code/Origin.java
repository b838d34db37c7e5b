package dev.postil.check.code;

import org.jspecify.annotations.Nullable;

/** Where a value comes from. Local variables, casts, boxing and null checks are looked through. */
public sealed interface Origin
    permits Origin.This, Origin.Parameter, Origin.Constant, Origin.Other, Instruction {
  /** The object that the method runs on, also inside its lambdas. */
  record This() implements Origin {}

  /** A parameter of the method, counted from 0 as {@link ParameterNode#index} does. */
  record Parameter(int index) implements Origin {}

  /**
   * A literal.
   *
   * @param value a {@link String}, a {@link ClassName}, a number or null. A boolean is 0 or 1.
   */
  record Constant(@Nullable Object value) implements Origin {}

  /** Arithmetic, a caught exception, a lambda's own parameter, or a concatenation. */
  record Other() implements Origin {}
}
