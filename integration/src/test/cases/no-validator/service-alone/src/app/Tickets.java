package app;

import jakarta.validation.constraints.Min;
import org.springframework.stereotype.Service;
import org.springframework.validation.annotation.Validated;

@Service
@Validated
public class Tickets {
  public void buy(@Min(1) int count) {}
}
