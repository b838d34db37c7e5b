package app.boot;

import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.context.event.EventListener;

public interface Hearing {
  @EventListener
  default void on(ContextRefreshedEvent event) {
    App.RAN.add("ear");
  }
}
