package app;

import java.util.Date;
import org.springframework.retry.annotation.Backoff;
import org.springframework.retry.annotation.Recover;
import org.springframework.retry.annotation.Retryable;
import org.springframework.stereotype.Service;

@Service
@Retryable(backoff = @Backoff(1))
public class Deliveries {
  public Date next() { throw new IllegalStateException(); }

  public int count(int week) { throw new IllegalStateException(); }

  @Recover
  public int none(IllegalStateException cause, Integer week) { return 0; }
}
