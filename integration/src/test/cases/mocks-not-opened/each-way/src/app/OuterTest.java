package app;

import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.mockito.Mock;
import org.mockito.junit.jupiter.MockitoSettings;

@MockitoSettings
public class OuterTest {
  @Nested
  class Inner {
    @Mock Runnable job;

    @Test
    void runs() { Log.note("inner " + (job != null)); }
  }
}
