package app;

import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
public class Desk {
  @PostMapping("/users")
  void update(@Validated(Groups.Update.class) @RequestBody User user) {}
  @PostMapping("/teams")
  void add(@Validated(Groups.InOrder.class) @RequestBody Team team) {}
}
