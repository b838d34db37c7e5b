package app;

import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = "/orders", consumes = "application/json")
public class Orders {
  @PostMapping("/add")
  Item add(Item item) { return item; }

  @PostMapping(path = "/form", consumes = "*/*")
  Item form(Item item) { return item; }

  @GetMapping("/find")
  Item find(Item example) { return example; }

  @PostMapping("/both")
  Item both(@RequestBody Item item, Item filter) { return item; }
}
