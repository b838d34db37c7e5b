package app;

public abstract class OldContract {
  @org.junit.Test
  public void evicts() {}
}
