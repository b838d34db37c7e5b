package app;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mockito.Mock;
import org.mockito.MockitoAnnotations;

class MisdirectedTest {
  @Mock Runnable job;
  Log subject = new Log();

  @BeforeEach
  void open() {
    MockitoAnnotations.openMocks(subject);
  }

  @Test
  void runs() {
    Log.note("misdirected " + (job != null));
  }
}
