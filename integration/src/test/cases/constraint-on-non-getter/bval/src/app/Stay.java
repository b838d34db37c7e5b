package app;

import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Positive;

public class Stay {
  @Positive int nights;
  @AssertTrue public boolean hasGuests() { return false; }
  @AssertTrue private boolean isPaid() { return false; }
}
