package app;

import jakarta.enterprise.context.Dependent;

@Dependent
public class Mixer {
  @Counted
  public void stir() {}
}
