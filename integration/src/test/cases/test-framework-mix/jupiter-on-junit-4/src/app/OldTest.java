package app;

import org.junit.Before;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.io.TempDir;

public class OldTest {
  @TempDir java.io.File folder;

  @BeforeEach
  public void fill() { Log.note("fill"); }

  @BeforeEach
  public void wipe() { Log.note("wipe"); }

  @Before
  public void bridge() { wipe(); }

  @Before
  @BeforeEach
  public void both() { Log.note("both"); }

  @Disabled
  @org.junit.Test
  public void flaky() { Log.note("flaky " + (folder != null)); }
}
