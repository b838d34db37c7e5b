package app;

import java.net.URI;
import org.springframework.cloud.openfeign.FeignClient;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;

@FeignClient(name = "self", url = "http://unused.invalid")
public interface Remote {
  @GetMapping("/echo/{a}")
  String echo(URI site, @PathVariable String a, @RequestParam String b);
}
