package app;

import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
public class Failing {
  @GetMapping("/fail/state")
  void state() { throw new IllegalStateException(); }

  @GetMapping("/fail/index")
  void index() { throw new IndexOutOfBoundsException(); }
}
