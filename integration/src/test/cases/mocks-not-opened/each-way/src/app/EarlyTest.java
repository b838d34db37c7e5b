package app;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mockito.Mock;
import org.mockito.MockitoAnnotations;

class EarlyTest {
  @Mock Runnable job;
  Runnable before;
  Runnable after;

  @BeforeEach
  void open() {
    before = job;
    MockitoAnnotations.openMocks(this);
  }

  @Test
  void runs() {
    after = job;
    Log.note("early " + (before != null));
    Log.note("later " + (after != null));
  }
}
