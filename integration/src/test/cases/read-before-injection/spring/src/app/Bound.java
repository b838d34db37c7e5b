package app;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.stereotype.Component;

@Component
@ConfigurationProperties("db")
public class Bound {
  String host;
  public String url = "db://" + host;

  public void setHost(String host) {
    this.host = host;
  }
}
