package app;

import jakarta.validation.constraints.NotBlank;

public class Phone {
  @NotBlank String number = "";
}
