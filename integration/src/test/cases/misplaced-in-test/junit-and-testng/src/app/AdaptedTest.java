package app;

import junit.framework.TestCase;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.JUnit4;

@RunWith(JUnit4.class)
public class AdaptedTest extends TestCase {
  @Test
  public void adds() {
    Log.note("adapted");
  }
}
