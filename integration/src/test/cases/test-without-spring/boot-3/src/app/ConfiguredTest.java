package app;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.context.TestConfiguration;

@SpringBootTest
public class ConfiguredTest {
  @Autowired(required = false) Runnable job;

  @Test
  void runs() { Log.note("configured " + (job != null)); }

  @TestConfiguration
  static class Jobs {
    @org.springframework.context.annotation.Bean
    Runnable job() { return () -> {}; }
  }
}
