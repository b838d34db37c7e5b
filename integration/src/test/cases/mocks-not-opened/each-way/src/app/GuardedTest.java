package app;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mockito.Mock;
import org.mockito.Mockito;
import org.mockito.MockitoAnnotations;

class GuardedTest {
  @Mock Runnable job;

  @BeforeEach
  void open() {
    if (job != null) {
      Mockito.reset(job);
    }
    MockitoAnnotations.openMocks(this);
  }

  @Test
  void runs() {
    Log.note("guarded " + (job != null));
  }
}
