package app;

import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.mockito.Mock;
import org.mockito.junit.jupiter.MockitoExtension;

class PartlyTest {
  @Mock Runnable job;
  @Mock Runnable spare;

  @Test
  @ExtendWith(MockitoExtension.class)
  void extended() {
    Log.note("extended " + (String.valueOf(job) + String.valueOf(spare)).equals("jobspare"));
  }

  @Test
  void other() {
    Log.note("other " + String.valueOf(job).equals("job"));
  }

  @Test
  @Disabled
  void skipped() {
    spare.run();
  }
}
