package app;

import com.google.inject.Injector;
import jakarta.inject.Inject;

public abstract class Base {
  @Inject
  void standard(Injector injector) {}

  @com.google.inject.Inject
  void own(Injector injector) {}

  @Inject
  private void hidden(Injector injector) { Log.note("hidden"); }
}
