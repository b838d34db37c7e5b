package app;

import org.junit.BeforeClass;
import org.junit.Test;
import org.junit.experimental.runners.Enclosed;
import org.junit.runner.RunWith;

@RunWith(Enclosed.class)
public class EnclosedTest {
  @BeforeClass
  public static void once() {
    Log.note("once");
  }

  @Test
  public void outer() {
    Log.note("outer");
  }

  public static class Part {
    @Test
    public void runs() {
      Log.note("part");
    }
  }
}
