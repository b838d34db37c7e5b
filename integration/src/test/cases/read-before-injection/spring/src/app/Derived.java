package app;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.stereotype.Component;

/** Each setter works the address out anew. */
@Component
@ConfigurationProperties("db")
public class Derived {
  String scheme;
  String host;
  public String url;

  Derived() {
    setScheme("db");
  }

  public void setScheme(String scheme) {
    this.scheme = scheme;
    derive();
  }

  public void setHost(String host) {
    this.host = host;
    derive();
  }

  private void derive() {
    url = scheme + "://" + host;
  }
}
