package app.bootstrap;

import app.boot.App;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.context.event.EventListener;

public class Registered {
  @EventListener
  void on(ContextRefreshedEvent event) {
    App.RAN.add("registered");
  }
}
