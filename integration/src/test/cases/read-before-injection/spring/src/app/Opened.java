package app;

import org.springframework.beans.factory.annotation.Value;

public class Opened {
  @Value("host")
  String host;

  public String url;

  void open() {
    url = "db://" + host;
  }
}
