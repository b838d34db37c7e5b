package app;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.EventListener;
import org.springframework.core.ResolvableType;
import org.springframework.core.ResolvableTypeProvider;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.event.TransactionalEventListener;

/** Listeners that publish a second event, whose listener writes. */
@Component
public class Relay {
  record Billed() {}

  record Packed() {}

  record Shipped() {}

  record Changed<T>(T value) implements ResolvableTypeProvider {
    @Override
    public ResolvableType getResolvableType() {
      return ResolvableType.forClassWithGenerics(Changed.class, value.getClass());
    }
  }

  @Autowired private ApplicationEventPublisher events;
  @Autowired private Entries entries;

  @TransactionalEventListener
  public void bill(Ordered event) { events.publishEvent(new Billed()); }

  @TransactionalEventListener
  public void pack(Ordered event) { send(new Packed()); }

  @TransactionalEventListener
  public void ship(Ordered event) { send(new Shipped()); }

  private void send(Object event) { events.publishEvent(event); }

  @EventListener
  void onBilled(Billed event) { entries.save(new Entry("bill")); }

  @EventListener
  @Transactional
  public void onPacked(Packed event) { entries.save(new Entry("pack")); }

  @EventListener
  @Transactional(propagation = Propagation.REQUIRES_NEW)
  public void onShipped(Shipped event) { entries.save(new Entry("ship")); }

  @TransactionalEventListener
  public void count(Ordered event) { events.publishEvent(new Changed<>(1)); }

  @EventListener
  void onText(Changed<String> event) { entries.save(new Entry("text")); }

  @EventListener
  @Transactional(propagation = Propagation.REQUIRES_NEW)
  public void onNumber(Changed<Integer> event) { entries.save(new Entry("count")); }
}
