package app;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

@Component
public class Blank {
  @Value("host")
  String host = "";

  public String url = "db://" + host;
}
