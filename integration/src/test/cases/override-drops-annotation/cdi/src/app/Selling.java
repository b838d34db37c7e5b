package app;

import jakarta.inject.Inject;

public interface Selling {
  @Traced
  void sell();

  @Inject
  void supply(Stall stall);
}
