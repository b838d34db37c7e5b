package app;

import junit.framework.TestCase;
import org.junit.Before;
import org.junit.Test;

public class LegacyTest extends TestCase {
  @Before
  public void prepare() {
    Log.note("prepare");
  }

  @Before
  @Override
  public void setUp() {
    Log.note("setUp");
  }

  @Test
  public void adds() {
    Log.note("adds");
  }

  @Test
  public void testSums() {
    Log.note("sums");
  }
}
