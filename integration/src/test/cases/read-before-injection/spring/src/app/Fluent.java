package app;

import org.springframework.beans.factory.annotation.Value;

public class Fluent {
  @Value("host")
  String host;

  public String url;

  Fluent timed() {
    return this;
  }

  void at(String host) {
    this.host = host;
  }

  void open() {
    url = "db://" + host;
  }
}
