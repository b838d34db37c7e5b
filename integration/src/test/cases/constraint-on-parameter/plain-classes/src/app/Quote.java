package app;

import jakarta.validation.constraints.Size;

public record Quote(String text) {
  public Quote(@Size(min = 3) String text) { this.text = text.strip(); }
}
