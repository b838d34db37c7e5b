package app;

import org.springframework.web.bind.annotation.RequestParam;

public interface Forms {
  String form(@RequestParam(name = "name", defaultValue = "") String name);
}
