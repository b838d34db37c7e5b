package app;

import jakarta.validation.*;
import jakarta.validation.constraints.*;

public class Guest {
  private String name;

  @NotNull public String name() { return name; }

  public boolean isRefusedBy(Validator validator) { return !validator.validate(this).isEmpty(); }
}
