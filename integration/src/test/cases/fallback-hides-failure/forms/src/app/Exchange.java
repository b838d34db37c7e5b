package app;

import io.github.resilience4j.circuitbreaker.annotation.CircuitBreaker;
import io.github.resilience4j.retry.annotation.Retry;
import org.springframework.stereotype.Service;

@Service
@Retry(name = "bank")
public class Exchange {
  @CircuitBreaker(name = "quote", fallbackMethod = "none")
  public String quote() {
    Bank.calls++;
    throw new IllegalStateException();
  }

  private String none(Throwable cause) { return ""; }
}
