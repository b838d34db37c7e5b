package app;

import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseBody;

public interface Catalogue {
  @GetMapping("/api/declared")
  @ResponseBody
  Item declared();

  @PostMapping(path = "/api/sent", consumes = "application/json")
  @ResponseBody
  Item sent(@RequestBody Item item);
}
