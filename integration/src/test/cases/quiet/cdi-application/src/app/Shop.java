package app;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;

@ApplicationScoped
public class Shop {
  @Inject @Title String name;

  @PostConstruct
  void start() { Log.note("start " + name); }

  void hear(@Observes StringBuilder event) { Log.note("hear"); }
}
