package app;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

@Component
public class Passed {
  @Value("host")
  String host;

  public String url = urlOf(this);

  static String urlOf(Passed passed) {
    return "db://" + passed.host;
  }
}
