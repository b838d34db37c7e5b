package app;

public class Vault {
  public void close() {
    lock();
    seal();
    count();
    air();
  }

  @Traced
  private void lock() {}

  @Traced
  public final void seal() {}

  @Traced
  static void count() {}

  @Traced
  protected void air() {}
}
