package app;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.mockito.Mock;
import org.mockito.junit.jupiter.MockitoExtension;

class FixtureTest {
  @Mock Runnable job;

  @ExtendWith(MockitoExtension.class)
  @BeforeEach
  void prepare() {}

  @Test
  void runs() {
    Log.note("fixture " + (job != null));
  }
}
