package app;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;

@SpringBootTest
public class OldTest {
  @Autowired Greeter greeter;

  @org.junit.Test
  public void greets() { Log.note("old " + (greeter != null)); }
}
