package app;

import org.springframework.beans.factory.annotation.Value;

public enum Rate {
  DAILY;

  @Value("${shop.currency}")
  String currency;
}
