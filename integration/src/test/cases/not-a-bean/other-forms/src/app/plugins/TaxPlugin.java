package app.plugins;

import app.boot.App;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.context.event.EventListener;

public class TaxPlugin {
  @EventListener
  void on(ContextRefreshedEvent event) {
    App.RAN.add("plugin");
  }
}
