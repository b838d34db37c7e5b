package app;

import org.junit.jupiter.api.Test;
import org.testng.annotations.BeforeMethod;

public class ModernTest {
  @BeforeMethod
  public void start() { Log.note("in Jupiter"); }

  @org.testng.annotations.Ignore
  @Test
  void runs() { Log.note("ignored"); }
}
