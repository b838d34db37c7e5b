package app;

import jakarta.validation.Validation;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;

public class Booking {
  @NotNull int guests;
  @NotNull Integer rooms;
  @NotNull @Min(1) int nights;
  @Size String note = "";
  @Size(min = 1) String name = "";

  public static String faults() {
    return Validation.buildDefaultValidatorFactory().getValidator().validate(new Booking()).toString();
  }
}
