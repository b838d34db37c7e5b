package app;

import jakarta.validation.Validation;
import jakarta.validation.Validator;

public class Desk {
  private final Validator validator = Validation.buildDefaultValidatorFactory().getValidator();
  public String faults(Order order) { return check(order) + check(order.payment); }
  private String check(Object object) {
    return validator.validate(object).stream().map(each -> " " + each.getPropertyPath()).toList().toString();
  }
}
