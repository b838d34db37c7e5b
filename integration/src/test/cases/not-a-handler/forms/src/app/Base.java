package app;

import org.springframework.web.bind.annotation.GetMapping;

public abstract class Base {
  @GetMapping("/inherited")
  String inherited() { return "tea"; }
}
