package app.tools;

import app.boot.App;
import jakarta.annotation.PostConstruct;
import org.springframework.stereotype.Component;

@Component
public class Saw {
  @PostConstruct
  void warm() {
    App.RAN.add("saw");
  }
}
