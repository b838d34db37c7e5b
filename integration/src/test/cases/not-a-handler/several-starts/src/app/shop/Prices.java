package app.shop;

import org.springframework.stereotype.Component;
import org.springframework.web.bind.annotation.GetMapping;

@Component
public class Prices {
  @GetMapping("/prices")
  String list() { return "tea"; }
}
