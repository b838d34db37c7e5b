package app;

import org.springframework.cache.annotation.CachePut;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.stereotype.Service;

/** The caller writes the same cache. */
@Service
public class Rates {
  @CachePut("rates")
  public Object refresh(String id) {
    return rate(id);
  }

  @Cacheable("rates")
  public Object rate(String id) {
    return new Object();
  }
}
