package app;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;

public class Pool {
  @PostConstruct
  void open() { Log.note("open"); }

  @Inject
  @PostConstruct
  void warm() { Log.note("warm"); }
}
