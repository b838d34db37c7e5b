package app;

import jakarta.validation.ConstraintViolationException;
import jakarta.validation.Validator;
import org.springframework.stereotype.Component;

@Component
public class Checks {
  private final Validator validator;
  Checks(Validator validator) { this.validator = validator; }
  public <T> void require(T object, Class<?>... groups) {
    var faults = validator.validate(object, groups);
    if (!faults.isEmpty()) throw new ConstraintViolationException(faults);
  }
}
