package app;

import org.springframework.web.bind.annotation.GetMapping;

public abstract class Shelf<T> {
  @GetMapping("/first")
  T first() {
    return top();
  }

  abstract T top();
}
