package app;

import org.junit.Test;

public class HookedTest implements Hooks {
  @Test
  public void runs() {}
}
