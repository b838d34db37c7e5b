package app;

import jakarta.validation.constraints.Size;

public class Answer {
  private final String text;
  public Answer(@Size(min = 3) String text) { this.text = text; }
  @Size(min = 3)
  public String getText() { return text; }
}
