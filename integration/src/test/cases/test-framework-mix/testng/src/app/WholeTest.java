package app;

import org.junit.jupiter.api.Disabled;
import org.testng.annotations.BeforeMethod;

@org.testng.annotations.Test
public class WholeTest {
  @BeforeMethod
  public void start() { Log.note("whole"); }

  @Disabled
  public void runs() { Log.note("runs"); }
}
