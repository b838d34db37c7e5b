package app;

import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
public class Vault {
  @Traced
  public void close() { lock(); }

  @Traced
  private void lock() {}

  @Traced
  public static void count() {}
}
