package app;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.mockito.Mock;

@ExtendWith(Support.class)
public class SupportedTest {
  @Mock Runnable job;

  @Test
  void runs() { Log.note("supported " + (job != null)); }
}
