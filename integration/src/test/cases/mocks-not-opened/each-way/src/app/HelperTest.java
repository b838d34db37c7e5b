package app;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mockito.Mock;

public class HelperTest {
  @Mock Runnable job;

  @BeforeEach
  void open() { Support.prepare(this); }

  @Test
  void runs() { Log.note("helper " + (job != null)); }
}
