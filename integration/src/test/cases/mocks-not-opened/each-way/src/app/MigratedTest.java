package app;

import org.junit.Before;
import org.junit.jupiter.api.Test;
import org.mockito.Mock;
import org.mockito.MockitoAnnotations;

public class MigratedTest {
  @Mock Runnable job;

  @Before
  public void open() { MockitoAnnotations.openMocks(this); }

  @Test
  void runs() { Log.note("migrated " + (job != null)); }
}
