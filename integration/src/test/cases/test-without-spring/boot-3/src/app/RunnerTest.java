package app;

import org.junit.runner.RunWith;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.test.context.ContextConfiguration;
import org.springframework.test.context.junit4.SpringRunner;

@RunWith(SpringRunner.class)
@ContextConfiguration(classes = Greeter.class)
public class RunnerTest {
  @Autowired Greeter greeter;

  @org.junit.Test
  public void greets() { Log.note("runner " + (greeter != null)); }
}
