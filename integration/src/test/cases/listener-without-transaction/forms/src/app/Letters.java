package app;

import java.util.ArrayList;
import java.util.List;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import org.springframework.transaction.event.TransactionalEventListener;

@Component
public class Letters {
  public static final List<String> SENT = new ArrayList<>();

  @TransactionalEventListener(ApplicationReadyEvent.class)
  void ready() { SENT.add("ready"); }

  @EventListener
  Events.Chained chain(Events.Cause event) { return new Events.Chained(); }

  @TransactionalEventListener
  void onJoined(Events.Joined event) { SENT.add("onJoined"); }

  @TransactionalEventListener
  void onSuspended(Events.Suspended event) { SENT.add("onSuspended"); }

  @TransactionalEventListener
  void onHelped(Events.Helped event) { SENT.add("onHelped"); }

  @TransactionalEventListener(fallbackExecution = true)
  void onLeft(Events.Left event) { SENT.add("onLeft"); }

  @TransactionalEventListener
  void onMoved(Events.Moved event) { SENT.add("onMoved"); }

  @TransactionalEventListener
  void onRenamed(Events.Renamed event) { SENT.add("onRenamed"); }

  @TransactionalEventListener
  void onHelpedWithin(Events.HelpedWithin event) { SENT.add("onHelpedWithin"); }

  @TransactionalEventListener
  void onChained(Events.Chained event) { SENT.add("onChained"); }

  @TransactionalEventListener
  void onBoth(Events.Both event) { SENT.add("onBoth"); }
}
