package app;

import jakarta.validation.constraints.Size;

public class Reply {
  private String text = "a";
  public void setText(@Size(min = 3) String text) { this.text = text; }
}
