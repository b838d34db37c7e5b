package app.tools;

import app.boot.App;
import jakarta.annotation.PostConstruct;
import org.springframework.stereotype.Component;

@Component
public class OldSaw {
  @PostConstruct
  void warm() {
    App.RAN.add("old saw");
  }
}
