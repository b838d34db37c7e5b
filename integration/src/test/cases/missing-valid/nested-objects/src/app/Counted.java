package app;

import jakarta.validation.constraints.Positive;

public abstract class Counted {
  @Positive int count;
}
