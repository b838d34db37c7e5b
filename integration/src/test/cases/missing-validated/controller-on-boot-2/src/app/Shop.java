package app;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.validation.annotation.Validated;

/** Up to Boot 3.3, a nested object is validated as it is bound, also without @Valid. */
@Validated
@ConfigurationProperties("shop")
public class Shop {
  private final Pool pool = new Pool();
  public Pool getPool() { return pool; }
}
