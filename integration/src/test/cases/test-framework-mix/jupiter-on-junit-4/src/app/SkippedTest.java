package app;

import org.junit.jupiter.api.Disabled;

@Disabled
public class SkippedTest {
  @org.junit.Test
  public void runs() { Log.note("skipped"); }
}
