package app;

import jakarta.validation.Validator;
import jakarta.validation.constraints.Positive;

public class Prices {
  @Positive int base;
  @Positive public int quote() { return 0; }
  public boolean refuses(Validator validator) throws NoSuchMethodException {
    return !validator.forExecutables().validateReturnValue(this, Prices.class.getMethod("quote"), quote()).isEmpty();
  }
}
