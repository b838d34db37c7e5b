package app;

import org.springframework.stereotype.Component;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseBody;

@Component
public class Plain {
  @GetMapping("/plain")
  @ResponseBody
  String show() { return "tea"; }

  @ExceptionHandler
  @ResponseBody
  String onIndex(IndexOutOfBoundsException cause) { return "tea"; }
}
