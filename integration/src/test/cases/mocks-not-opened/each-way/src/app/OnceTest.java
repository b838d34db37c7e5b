package app;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.mockito.Mock;
import org.mockito.Mockito;
import org.mockito.MockitoAnnotations;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class OnceTest {
  @Mock Runnable job;
  boolean isOpen;

  @BeforeEach
  void open() {
    if (isOpen) {
      Mockito.reset(job);
    } else {
      MockitoAnnotations.openMocks(this);
      isOpen = true;
    }
  }

  @Test
  void runs() {
    Log.note("once " + (job != null));
  }
}
