package app;

import org.springframework.beans.factory.annotation.Autowired;

public class Safe {
  @Autowired Clock clock;

  public Safe(Clock clock) {
    this.clock = clock;
    App.RAN.add("app.Safe#clock");
  }
}
