package app;

import jakarta.enterprise.context.Dependent;

@Dependent
public class Till {
  public void count() {
    sum();
  }

  @Traced
  public void sum() {}
}
