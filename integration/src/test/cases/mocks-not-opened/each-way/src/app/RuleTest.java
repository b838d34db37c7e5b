package app;

import org.junit.Rule;
import org.mockito.Mock;
import org.mockito.junit.MockitoJUnit;
import org.mockito.junit.MockitoRule;

public class RuleTest {
  @Rule public MockitoRule mocks = MockitoJUnit.rule();
  @Mock Runnable job;

  @org.junit.Test
  public void runs() { Log.note("rule " + (job != null)); }
}
