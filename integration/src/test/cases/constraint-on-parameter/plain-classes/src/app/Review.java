package app;

import jakarta.validation.constraints.Size;

public class Review {
  private final String text;
  public Review(@Size(min = 3) String words) { this.text = words; }
}
