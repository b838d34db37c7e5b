package app;

import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import org.springframework.beans.factory.annotation.Value;

/** A service file names it, and Spring still makes it. */
public class ListedValidator implements ConstraintValidator<Listed, String> {
  public static volatile String saw;
  @Value("${shop.currency}") private String currency;

  @Override
  public boolean isValid(String room, ConstraintValidatorContext context) {
    saw = currency;
    return true;
  }
}
