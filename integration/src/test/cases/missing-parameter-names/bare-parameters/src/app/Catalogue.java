package app;

import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;

public interface Catalogue {
  @GetMapping("/inherited")
  int inherited(@RequestParam("count") int count);
}
