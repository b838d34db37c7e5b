package app;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.mockito.Mock;
import org.mockito.junit.jupiter.MockitoExtension;

@ExtendWith(MockitoExtension.class)
public class EarlyTest {
  @Mock Runnable job;
  Shop shop = new Shop(job);

  @Test
  void runs() { Log.note("early " + (shop.job() != null)); }
}
