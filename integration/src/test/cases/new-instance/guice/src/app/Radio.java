package app;

import com.google.inject.Inject;

public class Radio {
  @Inject Outbox outbox;

  public boolean ready() {
    return outbox != null;
  }
}
