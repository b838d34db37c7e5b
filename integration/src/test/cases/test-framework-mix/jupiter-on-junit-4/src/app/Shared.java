package app;

import org.junit.jupiter.api.BeforeEach;

public abstract class Shared {
  @BeforeEach
  public void connect() { Log.note("connect"); }
}
