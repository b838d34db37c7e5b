package app;

import jakarta.annotation.PostConstruct;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

@Component
public class Guarded {
  @Value("host") String host;
  public String url;

  Guarded() { refresh(); }

  @PostConstruct
  void refresh() {
    if (host != null) url = "db://" + host;
  }
}
