package app;

import org.junit.Test;

class HiddenTest {
  @Test
  public void runs() {
    Log.note("hidden");
  }
}
