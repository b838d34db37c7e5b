package app;

import org.springframework.boot.actuate.endpoint.annotation.*;
import org.springframework.stereotype.Component;

@Component
@Endpoint(id = "pot")
public class Pot {
  @ReadOperation
  public String read(@Selector String name) {
    return name;
  }
}
