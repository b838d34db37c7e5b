package app;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
public class Orders {
  @Autowired private ApplicationEventPublisher events;
  @Autowired private Entries entries;

  @Transactional
  public void place() {
    entries.save(new Entry("seed"));
    events.publishEvent(new Ordered());
  }
}
