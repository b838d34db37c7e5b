package app;

import org.springframework.beans.factory.annotation.Value;

public class Search {
  @Value("${shop.currency}")
  String currency;
}
