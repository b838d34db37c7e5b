package app;

import org.springframework.stereotype.Component;

@Component
public class Stock {
  @jakarta.ws.rs.GET
  @jakarta.ws.rs.Path("/stock")
  public String list() {
    return "tea";
  }
}
