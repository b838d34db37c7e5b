package app;

import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Positive;

public record Range(@Positive int from, int to) {
  @AssertTrue boolean ordered() { return from < to; }
}
