package app;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.CommandLineRunner;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

@Component
public class Startup implements CommandLineRunner {
  @Autowired private ApplicationEventPublisher events;
  @Autowired private TransactionTemplate template;
  @Autowired private Announcer announcer;
  @Autowired private Moves moves;

  @Override
  public void run(String... args) {
    join();
    events.publishEvent(new Events.Left());
    events.publishEvent(new Events.Chained());
    announcer.announce(new Events.Helped());
    announcer.both();
    template.executeWithoutResult(status -> events.publishEvent(new Events.Renamed()));
    moves.move();
    moves.suspend();
  }

  private void join() { events.publishEvent(new Events.Joined()); }
}
