package app;


public class ValueCheck {
  @org.testng.annotations.Test
  public int gives() {
    Log.note("gives");
    return 1;
  }
}
