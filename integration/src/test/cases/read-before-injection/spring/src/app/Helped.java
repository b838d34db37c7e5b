package app;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

@Component
public class Helped {
  private String host;
  public String url;

  Helped() { url = address(); }

  @Value("host")
  void setHost(String host) { this.host = host; }

  private String address() { return "db://" + host; }
}
