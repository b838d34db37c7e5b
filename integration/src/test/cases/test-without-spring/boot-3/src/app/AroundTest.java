package app;

import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;

class AroundTest {
  @Autowired Greeter greeter;

  @Nested
  @SpringBootTest
  class Inner {
    @Test
    void runs() {
      Log.note("around " + (greeter != null));
    }
  }
}
