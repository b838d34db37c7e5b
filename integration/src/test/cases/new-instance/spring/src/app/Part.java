package app;

import org.springframework.beans.factory.annotation.Value;

public class Part implements Ready {
  @Value("text") private String text;

  @Override
  public boolean ready() { return text != null; }

  boolean unrelated() { return true; }

  Part with(String text) {
    this.text = text;
    return this;
  }
}
