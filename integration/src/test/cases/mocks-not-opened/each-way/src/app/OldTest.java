package app;

import org.junit.Rule;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.rules.TestName;
import org.mockito.Mock;
import org.mockito.junit.jupiter.MockitoExtension;

@ExtendWith(MockitoExtension.class)
public class OldTest {
  @Rule public TestName name = new TestName();
  @Mock Runnable job;

  @org.junit.Test
  public void runs() { Log.note("old " + (job != null)); }
}
