package app;

import jakarta.annotation.PostConstruct;
import org.springframework.beans.factory.annotation.Autowired;

public abstract class Base {
  @Autowired
  void setApp(App app) {}

  @PostConstruct
  void start() {}
}
