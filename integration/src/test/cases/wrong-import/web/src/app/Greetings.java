package app;

import org.springframework.stereotype.Service;
import org.springframework.validation.annotation.Validated;

@Service
@Validated
public class Greetings {
  public void greet(@org.jetbrains.annotations.NotNull String name) {}

  public void wave(@jakarta.validation.constraints.NotNull String name) {}
}
