package app;

import org.springframework.beans.factory.annotation.Value;

public class Reflected {
  @Value("${shop.currency}")
  String currency;
}
