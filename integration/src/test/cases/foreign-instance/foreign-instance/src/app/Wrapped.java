package app;

import org.springframework.beans.factory.annotation.Value;

public class Wrapped {
  @Value("${shop.currency}")
  String currency;
}
