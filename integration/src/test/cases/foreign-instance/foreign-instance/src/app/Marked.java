package app;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

@Component
public class Marked {
  @Value("${shop.currency}")
  String currency;
}
