package app;

import org.springframework.beans.factory.annotation.Value;

public class Drafted {
  @Value("${shop.currency}") String currency;
  public String room;
}
