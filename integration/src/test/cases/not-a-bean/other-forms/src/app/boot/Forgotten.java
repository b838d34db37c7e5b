package app.boot;

import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.context.event.EventListener;

public class Forgotten {
  @EventListener
  void on(ContextRefreshedEvent event) {
    App.RAN.add("forgotten");
  }
}
