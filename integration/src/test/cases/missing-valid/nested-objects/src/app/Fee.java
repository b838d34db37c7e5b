package app;

import jakarta.validation.constraints.Positive;

public class Fee {
  @Positive int cents;
}
