package app;

import io.github.resilience4j.bulkhead.annotation.Bulkhead;
import io.github.resilience4j.circuitbreaker.CallNotPermittedException;
import io.github.resilience4j.circuitbreaker.annotation.CircuitBreaker;
import io.github.resilience4j.ratelimiter.annotation.RateLimiter;
import io.github.resilience4j.retry.annotation.Retry;
import java.util.concurrent.CompletableFuture;
import org.springframework.stereotype.Service;

@Service
public class Bank {
  public static int calls;

  @Retry(name = "bank")
  @CircuitBreaker(name = "balance", fallbackMethod = "unknown")
  public String balance() { return call(); }

  @Retry(name = "bank")
  @Bulkhead(name = "loans", fallbackMethod = "unchecked")
  public String loans() { return call(); }

  @CircuitBreaker(name = "cards")
  @RateLimiter(name = "cards", fallbackMethod = "unknown")
  public String cards() { return call(); }

  @Retry(name = "bank", fallbackMethod = "unknown")
  @CircuitBreaker(name = "limit")
  public String limit() { return call(); }

  @Retry(name = "bank")
  @CircuitBreaker(name = "rate", fallbackMethod = "whenOpen")
  public String rate() { return call(); }

  @Retry(name = "bank")
  @CircuitBreaker(name = "owner", fallbackMethod = "translate")
  public String owner() { return call(); }

  @Retry(name = "bank")
  @CircuitBreaker(name = "branch", fallbackMethod = "either")
  public String branch() { return call(); }

  @Retry(name = "picky")
  @CircuitBreaker(name = "fees", fallbackMethod = "unknown")
  public String fees() { return call(); }

  @Retry(name = "bank")
  @CircuitBreaker(name = "later", fallbackMethod = "failed")
  public CompletableFuture<String> later() {
    calls++;
    return CompletableFuture.failedFuture(new IllegalStateException());
  }

  String unknown(Exception cause) { return "unknown"; }

  String unchecked(RuntimeException cause) { return String.valueOf(cause.getMessage()); }

  String whenOpen(CallNotPermittedException cause) { return "later"; }

  String translate(Exception cause) { return refuse(cause); }

  String either(Exception cause) { return "unknown"; }

  String either(IllegalStateException cause) { throw cause; }

  CompletableFuture<String> failed(Exception cause) { return CompletableFuture.failedFuture(cause); }

  private String refuse(Exception cause) { throw new UnsupportedOperationException(cause); }

  private String call() {
    calls++;
    throw new IllegalStateException();
  }
}
