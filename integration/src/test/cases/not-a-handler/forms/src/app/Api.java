package app;

import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
public interface Api {
  @GetMapping("/implemented")
  String implemented();
}
