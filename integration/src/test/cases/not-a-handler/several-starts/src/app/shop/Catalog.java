package app.shop;

import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
public class Catalog {
  @GetMapping("/catalog")
  String show() { return "tea"; }
}
