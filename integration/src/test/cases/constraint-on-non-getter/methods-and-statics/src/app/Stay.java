package app;

import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Positive;

public class Stay {
  @Positive int nights;
  @Positive static int rooms;
  @AssertTrue public boolean endsAfterStart() { return false; }
  @AssertTrue public Boolean isBooked() { return false; }
  @AssertTrue private boolean isPaid() { return false; }
  @AssertTrue public boolean hasGuests() { return false; }
  @AssertTrue public Boolean getOpen() { return false; }
}
