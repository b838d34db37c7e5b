package app;

import jakarta.validation.constraints.NotBlank;

public class Gift {
  @NotBlank String card = "";
  Order order;
}
