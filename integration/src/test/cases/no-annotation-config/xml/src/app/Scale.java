package app;

import jakarta.annotation.PostConstruct;

public class Scale {
  @PostConstruct
  void tare() {
    App.RAN.add("app.Scale#tare");
  }
}
