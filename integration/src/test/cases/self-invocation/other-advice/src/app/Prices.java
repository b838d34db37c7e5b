package app;

import org.springframework.cache.annotation.Cacheable;
import org.springframework.stereotype.Service;

@Service
public class Prices {
  public Object total() {
    return price("tea");
  }

  @Cacheable("prices")
  public Object price(String id) {
    return new Object();
  }
}
