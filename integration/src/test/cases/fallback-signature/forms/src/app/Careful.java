package app;

import org.springframework.retry.annotation.Recover;

public abstract class Careful {
  @Recover
  public String giveUp(IllegalStateException cause) { return ""; }
}
