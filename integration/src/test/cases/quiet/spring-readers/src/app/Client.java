package app;

import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.service.annotation.GetExchange;

public interface Client {
  @GetExchange("/echo/{a}")
  String echo(@PathVariable String a, @RequestParam String b);
}
