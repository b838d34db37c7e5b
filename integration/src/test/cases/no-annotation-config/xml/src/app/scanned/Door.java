package app.scanned;

import app.App;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

@Component
public class Door {
  @EventListener
  void on(ContextRefreshedEvent event) {
    App.RAN.add("app.scanned.Door#on");
  }
}
