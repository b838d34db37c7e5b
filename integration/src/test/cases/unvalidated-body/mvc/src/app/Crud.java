package app;

import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;

public abstract class Crud<T> {
  @PostMapping
  public void add(@Validated @RequestBody T item) {}
}
