package app;

import org.junit.runner.RunWith;
import org.mockito.Mock;
import org.mockito.junit.MockitoJUnitRunner;

@RunWith(MockitoJUnitRunner.Silent.class)
public class RunnerTest {
  @Mock Runnable job;

  @org.junit.Test
  public void runs() { Log.note("runner " + (job != null)); }
}
