package app;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.validation.Errors;

public class Checks implements org.springframework.validation.Validator {
  @Value("text")
  String text;

  @Override
  public boolean supports(Class<?> type) {
    return true;
  }

  @Override
  public void validate(Object target, Errors errors) {
    Log.note("Checks " + text);
  }
}
