package app;

import jakarta.annotation.PostConstruct;
import org.springframework.beans.factory.annotation.Autowired;

public class Till {
  @Autowired Clock clock;

  @PostConstruct
  void open() {
    App.RAN.add("app.Till#open");
  }

  @PostConstruct
  void start() {
    App.RAN.add("app.Till#start");
    if (clock != null) {
      App.RAN.add("app.Till#clock");
    }
  }

  @Autowired
  public void setTimer(Clock timer) {
    App.RAN.add("app.Till#setTimer");
  }
}
