package app;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

@Component
public class Preset {
  @Value("host")
  String host = "local";

  public String url = "db://" + host;
}
