package app;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ApplicationEvent;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.ApplicationListener;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.event.TransactionalEventListener;

/** Second events that reach their listener, or leave the transaction, in other ways. */
@Component
public class Wider {
  interface Step {}

  record Mailed() implements Step {}

  record Stored() implements Step {}

  record Kept() {}

  record Sent() {}

  record Returned() {}

  static class Classic extends ApplicationEvent {
    Classic() { super(""); }
  }

  abstract static class Keeper {
    @Autowired Entries entries;
    @Autowired ApplicationEventPublisher events;

    @EventListener
    public void on(Kept event) { entries.save(new Entry("overridden")); }

    public void send(Object event) { events.publishEvent(event); }
  }

  @Component
  @Transactional(propagation = Propagation.REQUIRES_NEW)
  static class FreshKeeper extends Keeper {
    @Override
    public void on(Kept event) { super.on(event); }

    @Override
    public void send(Object event) { super.send(event); }
  }

  @Component
  static class Old implements ApplicationListener<Classic> {
    @Autowired Entries entries;

    @Override
    public void onApplicationEvent(Classic event) { entries.save(new Entry("classic")); }
  }

  public static volatile boolean mailed;

  @Autowired private ApplicationEventPublisher events;
  @Autowired private Entries entries;
  @Autowired private Keeper keeper;

  @TransactionalEventListener
  void dispatched(Ordered event) { events.publishEvent(new Mailed()); }

  @TransactionalEventListener
  void overridden(Ordered event) { events.publishEvent(new Kept()); }

  @TransactionalEventListener
  void sent(Ordered event) { keeper.send(new Sent()); }

  @TransactionalEventListener
  void classic(Ordered event) { events.publishEvent(new Classic()); }

  @TransactionalEventListener
  Returned returned(Ordered event) { return new Returned(); }

  @EventListener
  void on(Step step) {
    if (step instanceof Stored) {
      entries.save(new Entry("stored"));
    } else {
      mailed = true;
    }
  }

  @EventListener
  void on(Sent event) { entries.save(new Entry("sent")); }

  @EventListener
  void on(Returned event) { entries.save(new Entry("returned")); }
}
