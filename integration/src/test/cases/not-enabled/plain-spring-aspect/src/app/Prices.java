package app;

import org.springframework.cache.annotation.Cacheable;
import org.springframework.stereotype.Service;

@Service
public class Prices {
  @Cacheable("prices")
  public Object price() {
    return new Object();
  }
}
