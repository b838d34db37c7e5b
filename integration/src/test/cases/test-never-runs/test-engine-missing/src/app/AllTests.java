package app;

import org.junit.platform.suite.api.BeforeSuite;
import org.junit.platform.suite.api.SelectClasses;
import org.junit.platform.suite.api.Suite;

@Suite
@SelectClasses(BudgetTest.class)
public class AllTests {
  @BeforeSuite
  static void start() {
    Log.note("suite");
  }
}
