package app;

import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestControllerAdvice;

@RestControllerAdvice
public class Errors {
  @RequestMapping("/advice")
  String show() { return "tea"; }

  @ExceptionHandler
  String onState(IllegalStateException cause) { return "tea"; }
}
