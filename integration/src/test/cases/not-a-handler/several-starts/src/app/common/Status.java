package app.common;

import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
public class Status {
  @GetMapping("/status")
  String show() { return "tea"; }
}
