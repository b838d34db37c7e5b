package app;

import org.junit.Before;
import org.junit.Ignore;
import org.junit.jupiter.api.AfterEach;
import org.mockito.Mock;
import org.mockito.MockitoAnnotations;
import org.testng.annotations.BeforeMethod;

public class NextTest {
  @Mock Runnable job;

  @Before
  public void old() { Log.note("old"); }

  @AfterEach
  public void modern() { Log.note("modern"); }

  @BeforeMethod
  public void own() { MockitoAnnotations.openMocks(this); }

  @Ignore
  @org.testng.annotations.Test
  public void flaky() { Log.note("flaky " + (job != null)); }

  @Ignore
  @org.testng.annotations.Test(enabled = false)
  public void off() { Log.note("off"); }
}
