package app;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

@Component
public class Announcer {
  @Autowired private ApplicationEventPublisher events;

  void announce(Object event) { events.publishEvent(event); }

  void moved() { events.publishEvent(new Events.Moved()); }

  void both() { events.publishEvent(new Events.Both()); }
}
