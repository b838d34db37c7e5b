package app;

import org.junit.Rule;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.test.context.ContextConfiguration;
import org.springframework.test.context.junit4.rules.SpringMethodRule;

@ContextConfiguration(classes = Greeter.class)
public class RuleTest {
  @Rule public SpringMethodRule spring = new SpringMethodRule();
  @Autowired Greeter greeter;

  @org.junit.Test
  public void greets() { Log.note("rule " + (greeter != null)); }
}
