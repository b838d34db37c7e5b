package app;

import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Test;

public abstract class Rig {
  @BeforeMethod
  public void mount() {}

  @Test
  public void spins() {}
}
