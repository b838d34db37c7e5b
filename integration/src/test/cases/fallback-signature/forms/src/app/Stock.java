package app;

import org.springframework.retry.annotation.Backoff;
import org.springframework.retry.annotation.Retryable;
import org.springframework.stereotype.Service;

@Service
public class Stock extends Careful {
  @Retryable(backoff = @Backoff(1))
  public String count() { throw new IllegalStateException(); }
}
