package app;

import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.mockito.Mock;
import org.mockito.Mockito;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.context.annotation.Import;

@SpringBootTest
@Import(Doubles.class)
public class BootTest {
  @Autowired Greeter greeter;
  @Mock Runnable job;

  @Test
  void greets() {
    Log.note("listener " + (job != null));
    Log.note("replaced " + Mockito.mockingDetails(greeter).isMock());
  }

  @Nested
  class Inner {
    @Autowired Greeter again;

    @Test
    void greets() { Log.note("nested " + (again != null)); }
  }
}
