package app;

import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;

@Controller
public class Pantry extends Shelf<Item> {
  @Override
  Item top() {
    return new Item("tea");
  }

  @GetMapping("/greeting")
  String greeting() {
    return "Have some tea";
  }

  @GetMapping("/forwarded")
  String forwarded() {
    return "forward:/api/entity";
  }
}
