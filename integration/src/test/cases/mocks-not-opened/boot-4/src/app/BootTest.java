package app;

import org.junit.jupiter.api.Test;
import org.mockito.Mock;
import org.springframework.boot.test.context.SpringBootTest;

@SpringBootTest
public class BootTest {
  @Mock Runnable job;

  @Test
  void runs() { Log.note("boot " + (job != null)); }
}
