package app;

import org.springframework.context.annotation.Profile;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

@Component
@Profile("dev")
public class DevListener {
  @EventListener
  @Profile("dev")
  void guardedTwice(String event) {
    App.CALLED.add("guardedTwice");
  }
}
