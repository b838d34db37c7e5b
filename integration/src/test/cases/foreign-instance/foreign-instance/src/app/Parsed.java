package app;

import org.springframework.beans.factory.annotation.Value;

public class Parsed {
  @Value("${shop.currency}")
  String currency;
}
