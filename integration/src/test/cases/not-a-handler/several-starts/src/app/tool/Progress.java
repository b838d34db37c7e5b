package app.tool;

import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
public class Progress {
  @GetMapping("/progress")
  String show() { return "tea"; }
}
