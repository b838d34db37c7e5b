package app;

import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
public class Desk {
  @GetMapping("/")
  void get(@RequestParam Code code) { Log.note("Codes " + code.text()); }
}
