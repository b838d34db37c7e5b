package app;

import org.junit.jupiter.api.Test;
import org.mockito.Mock;
import org.mockito.MockitoAnnotations;

public class UncalledTest {
  @Mock Runnable job;

  void setUp() { MockitoAnnotations.openMocks(this); }

  @Test
  void runs() { Log.note("uncalled " + (job != null)); }
}
