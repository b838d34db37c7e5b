package app;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.test.context.ContextConfiguration;
import org.springframework.test.context.TestContextManager;

@ContextConfiguration(classes = Greeter.class)
public class ManualTest {
  @Autowired Greeter greeter;

  @Test
  void greets() throws Exception {
    new TestContextManager(getClass()).prepareTestInstance(this);
    Log.note("manual " + (greeter != null));
  }
}
