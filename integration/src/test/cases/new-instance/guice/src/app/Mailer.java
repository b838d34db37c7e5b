package app;

import jakarta.inject.Inject;

public class Mailer {
  @Inject Outbox outbox;

  public boolean ready() { return outbox != null; }
}
