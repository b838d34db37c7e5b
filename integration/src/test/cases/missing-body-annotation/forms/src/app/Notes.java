package app;

import java.util.Map;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
public class Notes {
  @PostMapping(path = "/notes/map", consumes = "application/json")
  String map(Map<String, Object> note) {
    return note.toString();
  }

  @PostMapping(path = "/notes/header", headers = "Content-Type=application/json")
  Item header(Item item) {
    return item;
  }

  @PostMapping(path = "/notes/caller", consumes = "application/json")
  Caller caller(Caller caller) {
    return caller;
  }

  @PostMapping(path = "/notes/model", consumes = "application/json")
  Item model(@ModelAttribute Item item) {
    return item;
  }

  @PostMapping(path = "/notes/text", consumes = "application/json")
  String text(String json) {
    return json;
  }

  @PostMapping(path = "/notes/query", consumes = "application/json")
  String query(@RequestParam String name) {
    return name;
  }

  @PostMapping(path = "/notes/of/{name}", consumes = "application/json")
  Item byPath(@ModelAttribute Item item) {
    return item;
  }
}
