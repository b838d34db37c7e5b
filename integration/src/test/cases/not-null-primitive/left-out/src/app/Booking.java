package app;

import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;

public class Booking {
  @NotNull int guests;
  @NotNull Integer rooms;
  @NotNull @Min(1) int nights;
}
