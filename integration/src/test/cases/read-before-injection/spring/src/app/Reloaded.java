package app;

import jakarta.annotation.PostConstruct;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

@Component
public class Reloaded {
  @Value("${db.host}") String host;
  public String url;

  Reloaded() {
    reload();
  }

  @PostConstruct
  void reload() {
    url = "db://" + host;
  }
}
