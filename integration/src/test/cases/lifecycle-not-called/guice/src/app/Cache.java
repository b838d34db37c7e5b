package app;

import jakarta.annotation.PostConstruct;

public class Cache {
  @PostConstruct
  void load() { Log.note("load"); }
}
