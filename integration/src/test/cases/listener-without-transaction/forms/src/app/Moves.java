package app;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

@Service
@Transactional
public class Moves {
  @Autowired private Announcer announcer;
  @Autowired private ApplicationEventPublisher events;

  public void move() {
    announcer.moved();
    announcer.both();
    announcer.announce(new Events.HelpedWithin());
    events.publishEvent(new Events.Cause());
  }

  @Transactional(propagation = Propagation.NOT_SUPPORTED)
  public void suspend() { events.publishEvent(new Events.Suspended()); }
}
