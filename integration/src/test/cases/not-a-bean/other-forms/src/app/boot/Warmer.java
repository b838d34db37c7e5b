package app.boot;

import jakarta.annotation.PostConstruct;

public class Warmer {
  @PostConstruct
  void warm() {
    App.RAN.add("warmer");
  }
}
