package app;

import org.springframework.beans.factory.annotation.Value;

public enum Tariff {
  FLAT;

  @Value("${shop.currency}")
  String currency;
}
