package app;

import com.google.inject.Guice;
import jakarta.inject.Inject;

public class Main {
  @Inject Cache cache;
  @Inject Pool pool;

  public static void start() { Guice.createInjector().getInstance(Main.class).pool.open(); }
}
