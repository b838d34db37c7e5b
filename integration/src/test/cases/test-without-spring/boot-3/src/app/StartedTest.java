package app;

import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.SpringBootTest;

@SpringBootTest
class StartedTest extends Greeting {
  @Test
  void runs() {
    Log.note("started " + (greeter != null));
  }
}
