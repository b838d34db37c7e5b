package app;

public class SharedOldTest extends Shared {
  @org.junit.Test
  public void runs() {}
}
