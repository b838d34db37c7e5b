package app;

import java.util.List;
import org.springframework.retry.annotation.Backoff;
import org.springframework.retry.annotation.Recover;
import org.springframework.retry.annotation.Retryable;
import org.springframework.stereotype.Service;

@Service
public class Prices {
  @Retryable(backoff = @Backoff(1))
  public String name(String item, int size) { throw new IllegalStateException(); }

  @Recover
  public CharSequence noName(IllegalStateException cause, String item) { return ""; }

  @Retryable(backoff = @Backoff(1))
  public long cents() { throw new IllegalStateException(); }

  @Recover
  public void noCents(IllegalStateException cause) {}

  @Retryable(backoff = @Backoff(1))
  public List<Long> history() { throw new IllegalStateException(); }

  @Recover
  public List<String> noHistory(IllegalStateException cause) { return List.of(); }

  @Retryable(backoff = @Backoff(1))
  public boolean sold(String item) { throw new IllegalStateException(); }

  @Recover
  public boolean notSold(IllegalStateException cause, Integer item) { return false; }

  @Retryable(recover = "misspelt", backoff = @Backoff(1))
  public double rate() { throw new IllegalStateException(); }
}
