package app;

import jakarta.annotation.PostConstruct;

public abstract class Base {
  @PostConstruct
  void start() {}
}
