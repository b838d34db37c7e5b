package app.bootstrap;

import app.boot.App;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.context.event.EventListener;

public class Named {
  @EventListener
  void on(ContextRefreshedEvent event) {
    App.RAN.add("named");
  }
}
