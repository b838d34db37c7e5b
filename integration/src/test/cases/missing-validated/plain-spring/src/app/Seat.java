package app;

import jakarta.validation.Validation;
import jakarta.validation.constraints.Min;

public record Seat(@Min(1) int row) {
  public boolean fits() { return Validation.buildDefaultValidatorFactory().getValidator().validate(this).isEmpty(); }
}
