package app;

import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;

@ControllerAdvice
public class Errors {
  @ExceptionHandler
  Item onState(IllegalStateException cause) { return new Item("tea"); }

  @ExceptionHandler
  ResponseEntity<Item> onIndex(IndexOutOfBoundsException cause) { return ResponseEntity.ok(new Item("tea")); }
}
