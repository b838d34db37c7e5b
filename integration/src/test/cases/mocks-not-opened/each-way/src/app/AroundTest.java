package app;

import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.mockito.Mock;
import org.mockito.junit.jupiter.MockitoExtension;

@ExtendWith(MockitoExtension.class)
class AroundTest {
  @Mock Runnable job;

  @Nested
  class Inner {
    Runnable kept = job;

    @Test
    void runs() {
      Log.note("around " + (kept != null));
    }
  }
}
