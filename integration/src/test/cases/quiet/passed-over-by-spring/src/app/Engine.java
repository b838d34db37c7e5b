package app;

import org.springframework.beans.factory.annotation.Lookup;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.context.event.ApplicationEnvironmentPreparedEvent;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.ContextStartedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
public class Engine implements Lifecycle {
  @Value("injected")
  final String constant = "written";

  @Override
  public void start() {
    App.RAN.add("start");
  }

  @Override
  public Long limit() {
    App.RAN.add("limit");
    return 1L;
  }

  @EventListener
  void early(ApplicationEnvironmentPreparedEvent event) {
    App.RAN.add("early");
  }

  @EventListener
  void started(ContextStartedEvent event) {
    App.RAN.add("started");
  }

  @EventListener
  void ready(ApplicationReadyEvent event) {
    if (constant.equals("injected") || hidden() != null) {
      App.RAN.add("filled");
    }
  }

  @Lookup
  private Wanted hidden() {
    return null;
  }

  @Order(1)
  void ordered() {}
}
