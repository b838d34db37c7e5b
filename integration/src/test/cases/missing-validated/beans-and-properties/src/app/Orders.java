package app;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Positive;
import org.springframework.stereotype.Service;

@Service
public class Orders {
  public void place(@Valid Order order) {}
  @Positive
  public int total() { return 0; }
}
