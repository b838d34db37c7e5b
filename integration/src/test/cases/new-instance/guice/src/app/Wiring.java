package app;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;

public class Wiring extends AbstractModule {
  public final Mailer requested = new Mailer();

  @Override
  protected void configure() {
    bind(Fax.class).toInstance(new Fax());
    requestInjection(requested);
  }

  @Provides
  Mailer mailer() { return new Mailer(); }

  @Provides
  Pager pager(Outbox outbox) {
    Pager pager = new Pager();
    pager.outbox = outbox;
    return pager;
  }
}
