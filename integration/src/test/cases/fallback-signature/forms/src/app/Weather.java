package app;

import io.github.resilience4j.bulkhead.annotation.Bulkhead;
import io.github.resilience4j.circuitbreaker.annotation.CircuitBreaker;
import io.github.resilience4j.ratelimiter.annotation.RateLimiter;
import io.github.resilience4j.retry.annotation.Retry;
import org.springframework.stereotype.Service;

@Service
public class Weather extends Station {
  @CircuitBreaker(name = "a", fallbackMethod = "noCause")
  public String rain(String town) { throw new IllegalStateException(); }

  @Retry(name = "once", fallbackMethod = "boxed")
  public String wind(int day) { throw new IllegalStateException(); }

  @Bulkhead(name = "a", fallbackMethod = "wider")
  public String hail() { throw new IllegalStateException(); }

  @RateLimiter(name = "a", fallbackMethod = "misspelt")
  public String sun() { throw new IllegalStateException(); }

  @CircuitBreaker(name = "b", fallbackMethod = "inherited")
  public String snow(long day) { throw new IllegalStateException(); }

  @CircuitBreaker(name = "c", fallbackMethod = "narrower")
  public CharSequence fog(String town) { throw new IllegalStateException(); }

  @CircuitBreaker(name = "d", fallbackMethod = "${weather.fallback:narrower}")
  public String mist() { throw new IllegalStateException(); }

  String noCause(String town) { return "unknown"; }

  String boxed(Integer day, Exception cause) { return "unknown"; }

  Object wider(Exception cause) { return "unknown"; }

  private static String narrower(Throwable cause) { return "unknown"; }
}
