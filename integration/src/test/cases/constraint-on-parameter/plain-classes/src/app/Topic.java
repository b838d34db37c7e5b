package app;

import jakarta.validation.Valid;
import jakarta.validation.Validation;

public class Topic {
  @Valid Review review = new Review("a");
  @Valid Reply reply = new Reply();
  @Valid Quote quote = new Quote("a");
  @Valid Question question = new Question("a");
  @Valid Answer answer = new Answer("a");
  public String faults() { return Validation.buildDefaultValidatorFactory().getValidator().validate(this).toString(); }
}
