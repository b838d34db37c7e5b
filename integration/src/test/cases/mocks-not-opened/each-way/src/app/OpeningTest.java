package app;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.mockito.Mock;
import org.mockito.MockitoAnnotations;

public class OpeningTest {
  @BeforeEach
  void open() { MockitoAnnotations.openMocks(this); }

  @Nested
  class Inner {
    @Mock Runnable job;

    @Test
    void runs() { Log.note("beside " + (job != null)); }
  }
}
