package app;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
public class Orders {
  @Autowired private ApplicationEventPublisher events;

  @Transactional
  public void place() { events.publishEvent(new Ordered()); }
}
