package app;

import java.util.Map;
import org.springframework.web.bind.annotation.PostMapping;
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
}
