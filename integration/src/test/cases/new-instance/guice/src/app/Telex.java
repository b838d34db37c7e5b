package app;

import com.google.inject.Inject;

public class Telex {
  @Inject Outbox outbox;

  public boolean ready() {
    return outbox != null;
  }
}
