package app;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mockito.Mock;
import org.mockito.MockitoAnnotations;

public class LiteralTest {
  @Mock Runnable job;

  @BeforeEach
  void open() { MockitoAnnotations.openMocks(LiteralTest.class); }

  @Test
  void runs() { Log.note("literal " + (job != null)); }
}
