package app;

import jakarta.validation.constraints.Min;
import org.springframework.validation.annotation.Validated;

@UseCase
public class Refunds {
  public void pay(@Min(1) int cents) {}
  public void ask(@Validated Refund refund) {}
}
