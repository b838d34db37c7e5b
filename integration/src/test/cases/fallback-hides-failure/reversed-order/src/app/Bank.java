package app;

import io.github.resilience4j.circuitbreaker.annotation.CircuitBreaker;
import io.github.resilience4j.retry.annotation.Retry;
import org.springframework.stereotype.Service;

@Service
public class Bank {
  public static int calls;

  @Retry(name = "bank")
  @CircuitBreaker(name = "balance", fallbackMethod = "unknown")
  public String balance() { return call(); }

  @Retry(name = "bank", fallbackMethod = "unknown")
  @CircuitBreaker(name = "limit")
  public String limit() { return call(); }

  String unknown(Exception cause) { return "unknown"; }

  private String call() {
    calls++;
    throw new IllegalStateException();
  }
}
