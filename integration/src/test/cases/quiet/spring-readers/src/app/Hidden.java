package app;

import org.springframework.boot.actuate.endpoint.annotation.*;
import org.springframework.stereotype.Component;

@Component
@Endpoint(id = "hidden")
public class Hidden {
  @ReadOperation
  public String read() {
    return "tea";
  }
}
