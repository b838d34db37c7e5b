package app;

public class OldTest {
  @org.testng.annotations.BeforeClass
  public static void start() { Log.note("in JUnit 4"); }

  @org.junit.Test
  public void runs() {}
}
