package app;

import jakarta.validation.constraints.NotBlank;
import java.util.List;
import org.springframework.validation.annotation.Validated;

public class Kiosk {
  @Validated
  public void sell(List<@NotBlank String> items) {}
}
