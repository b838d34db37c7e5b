package app;

import jakarta.validation.*;
import jakarta.validation.constraints.*;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Service;

@Service
public class Clerk extends Filing<Clerk.Slip> {
  @Value("${clerk.name:}") @NotBlank public String name;
  private final Stock stock = new Stock();

  public record Slip(@NotBlank String text) {}

  public void hold(int count) { stock.reserve(count); }
  public void greet(@NotNull(message = "who?") String guest) {}
}
