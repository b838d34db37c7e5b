package app;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;

public abstract class Counter<T> {
  @Inject
  void stock(T item) {}

  void hear(@Observes String news) {}

  @Traced
  public void weigh() {}
}
