package app;

import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;

public interface Shared {
  @GetMapping("/shared")
  String echo(@RequestParam String a);
}
